import { Duration, Names } from 'aws-cdk-lib';
import {
  Alarm,
  AlarmStatusWidget,
  Dashboard,
  GraphWidget,
  type IMetric,
  MathExpression,
  Metric,
  TreatMissingData,
} from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import type { Function as LambdaFunction } from 'aws-cdk-lib/aws-lambda';
import { FilterPattern, MetricFilter, type MetricFilterOptions } from 'aws-cdk-lib/aws-logs';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import type { Reply } from '../domain/acts/reply.ts';

interface MonitoringProps {
  readonly ingress: LambdaFunction;
  readonly worker: LambdaFunction;
  readonly queue: IQueue;
  readonly deadLetters: IQueue;
  readonly alarmTopic: ITopic | undefined;
}

const KINDS: readonly Reply['kind'][] = ['answer', 'clarify', 'confirm', 'done', 'decline', 'info', 'error'];
const period = Duration.minutes(5);

/** Alarms and a dashboard. The figures are drawn from the functions' logs, so they cost the functions no calls. */
export class Monitoring extends Construct {
  private readonly namespace = `Parsley/${Names.uniqueId(this)}`;

  constructor(scope: Construct, id: string, { ingress, worker, queue, deadLetters, alarmTopic }: MonitoringProps) {
    super(scope, id);

    const replied = FilterPattern.all(
      FilterPattern.stringValue('$.event', '=', 'replied'),
      FilterPattern.exists('$.kind'),
      FilterPattern.numberValue('$.ms', '>=', 0),
    );
    this.fromLog('Replies', worker, { filterPattern: replied, metricName: 'Replies', dimensions: { Kind: '$.kind' } });
    this.fromLog('Latency', worker, { filterPattern: replied, metricName: 'Latency', metricValue: '$.ms' });
    // The handlers catch their faults, so Lambda's own count has only crashes and timeouts.
    const faults = { filterPattern: FilterPattern.stringValue('$.event', '=', 'failed'), metricName: 'Faults' };
    this.fromLog('IngressFaults', ingress, faults);
    this.fromLog('WorkerFaults', worker, faults);

    const errors = new MathExpression({
      label: 'Errors',
      expression: 'SUM([faults, ingress, worker])',
      usingMetrics: {
        faults: this.metric('Faults', 'Sum'),
        ingress: ingress.metricErrors(),
        worker: worker.metricErrors(),
      },
      period,
    });
    const waiting = queue.metricApproximateAgeOfOldestMessage({ period });
    const dead = deadLetters.metricApproximateNumberOfMessagesVisible({ period });

    const alarms = [
      this.alarm('DeadLetters', dead, 1, 'A message could not be answered, and is in the dead-letter queue.'),
      this.alarm('Errors', errors, 3, 'The ingress or the worker failed three times in five minutes.'),
      this.alarm('QueueAge', waiting, 120, 'A message has waited two minutes for its reply.'),
    ];
    if (alarmTopic) for (const alarm of alarms) alarm.addAlarmAction(new SnsAction(alarmTopic));

    const replies = KINDS.map((Kind) => this.metric('Replies', 'Sum').with({ dimensionsMap: { Kind }, label: Kind }));
    const latency = ['p50', 'p99'].map((label) => this.metric('Latency', label).with({ label }));
    new Dashboard(this, 'Dashboard', {
      widgets: [
        [new AlarmStatusWidget({ alarms, width: 24 })],
        [
          new GraphWidget({ title: 'Replies by kind', left: replies, stacked: true, width: 12 }),
          new GraphWidget({ title: 'Milliseconds from request to reply', left: latency, width: 12 }),
        ],
        [
          new GraphWidget({ title: 'Errors and dead letters', left: [errors, dead], width: 12 }),
          new GraphWidget({ title: 'Seconds that the oldest message has waited', left: [waiting], width: 12 }),
        ],
      ],
    });
  }

  private fromLog(
    id: string,
    { logGroup }: LambdaFunction,
    options: Omit<MetricFilterOptions, 'metricNamespace'>,
  ): void {
    new MetricFilter(this, id, { logGroup, metricNamespace: this.namespace, ...options });
  }

  private metric(metricName: string, statistic: string): Metric {
    return new Metric({ namespace: this.namespace, metricName, statistic, period });
  }

  private alarm(id: string, metric: IMetric, threshold: number, alarmDescription: string): Alarm {
    const treatMissingData = TreatMissingData.NOT_BREACHING;
    return new Alarm(this, id, { metric, threshold, evaluationPeriods: 1, treatMissingData, alarmDescription });
  }
}
