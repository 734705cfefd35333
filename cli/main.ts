#!/usr/bin/env node
import manifest from '../package.json' with { type: 'json' };
import { type Invocation, parseInvocation } from './arguments.ts';
import { messageOf } from './errors.ts';
import { helpFor } from './help.ts';
import { harmless } from './terminal/text.ts';

/** Gives the exit status. Each command is loaded only when it is run. */
async function run({ command, operand, settings, options }: Invocation): Promise<number> {
  if (options.version || options.help || command === undefined) {
    console.log(options.version ? manifest.version : helpFor(command));
    return options.version || options.help ? 0 : 2;
  }
  switch (command) {
    case 'chat':
      return options.json
        ? (await import('./protocol.ts')).chatInJson(settings)
        : (await import('./chat.ts')).chat(settings, options);
    case 'ask':
      return (await import('./ask.ts')).ask(operand, settings, options);
    case 'explain':
      return (await import('./explain.ts')).explain(operand, settings, options);
    case 'describe':
      return (await import('./describe.ts')).describe(settings, options);
    case 'serve':
      await (await import('./serve.ts')).serve({
        ...settings,
        access: options.access,
        port: options.port ?? 3000,
        socket: options.socket,
        followThreads: options['follow-threads'],
      });
      return 0;
    case 'manifest':
      return (await import('./manifest.ts')).manifest(options);
    case 'export':
      return (await import('./keeping/export.ts')).exportWorkspace(operand, settings, options);
    case 'backup':
      return (await import('./keeping/backup.ts')).backup(operand, settings, options);
    case 'restore':
      return (await import('./keeping/backup.ts')).restoreBackup(operand, settings, options);
    case 'publish':
      return (await import('./publish.ts')).publish(options);
    case 'check':
      return (await import('./check/check.ts')).check(operand, options);
  }
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`parsley: Cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 2);
});

try {
  process.exitCode = await run(parseInvocation(process.argv.slice(2)));
} catch (error) {
  console.error(
    process.env.PARSLEY_DEBUG ? error : `parsley: ${messageOf(error).split('\n').map(harmless).join('\n')}`,
  );
  process.exitCode = 2;
}
