/** Students, their courses, their attendance and their marks. */

import type { Concept, Field, RoleConcept } from '../concept.ts';

const CLASS: Readonly<Record<string, RoleConcept>> = {
  learner: { type: 'party', headings: 'student pupil learner trainee', said: 'student pupil learner' },
  course: {
    type: 'text',
    headings: 'course subject class module programme program training',
    said: 'course subject class module',
    verbs: 'study',
  },
  owner: {
    type: 'party',
    headings: 'teacher tutor instructor lecturer trainer professor',
    said: 'teacher tutor instructor lecturer trainer',
    verbs: 'teach',
  },
  year_group: { type: 'text', headings: 'year_group grade_level year_level yr form', said: 'year_group grade_level' },
};

/** Being on a course, whether the row is the student or the place on it. */
const STUDYING: Concept = {
  roles: {
    ...CLASS,
    guardian: {
      type: 'party',
      headings: 'parent guardian parent_guardian parent_carer carer',
      said: 'parent guardian carer mum mom dad',
    },
    amount: {
      type: 'money',
      headings: 'tuition tuition_fee course_fee term_fee fee price',
      said: 'tuition',
    },
    debt: {
      type: 'balance',
      headings: 'balance bal fees_due fees_owed',
      said: 'fees_owed fees_outstanding owed_in_fees',
    },
    paid_amount: {
      type: 'money',
      headings: 'paid fees_paid',
      said: 'fees_collected fees_paid fees_received',
      verbs: 'collect',
    },
    gpa: { type: 'level', headings: 'gpa cumulative_gpa cgpa grade_point_average', said: 'gpa grade_point_average' },
    progress: { type: 'level', headings: 'progress percent_complete percent_completed completion', said: 'progress' },
    joined_on: { type: 'date', headings: 'enrolled enrolment enrollment admission admitted registered assigned' },
    left_on: { type: 'date', headings: 'withdrawn withdrawal dropped left leaving' },
    done_on: { type: 'date', headings: 'completed completion graduated graduation finished' },
  },
  states: {
    done: {
      is: "status ~ 'completed complete graduated graduate passed finished' | marked('completed completion graduated')",
    },
    gone: { is: "status ~ 'withdrawn withdrew dropped dropout left unenrolled inactive' | left_on" },
    live: {
      is: "status ~ 'active enrolled current in_progress' | marked('active') | not (gone or done)",
      said: 'on_roll on_the_roll still_enrolled currently_enrolled',
    },
    unstarted: {
      is: "status ~ 'not_started' | progress = 0",
      said: 'not_started never_started yet_to_start',
    },
  },
  events: {
    joining: { verbs: 'enrol enroll sign_up register join', nouns: 'intake', date: 'joined_on' },
    completing: {
      verbs: 'complete finish graduate',
      nouns: 'completion graduate completer',
      date: 'done_on?',
      state: 'done',
    },
    ending: {
      verbs: 'drop_out withdraw leave left quit',
      nouns: 'dropout withdrawal',
      date: 'left_on?',
      state: 'gone',
    },
  },
  metrics: {
    completion_rate: { is: 'share(done)', date: 'joined_on', unit: 'percent', said: 'graduation_rate finish_rate' },
    dropout_rate: {
      is: 'share(gone)',
      date: 'joined_on',
      unit: 'percent',
      said: 'drop_out_rate withdrawal_rate attrition attrition_rate',
    },
  },
};

export const COURSES: Field = {
  student: {
    ...STUDYING,
    nouns: 'student pupil learner person child kid',
    files: 'gradebook enrollment class canvas students pupils',
    signs: 'student grade gpa guardian homeroom pupil year_group tuition student+enrolled',
  },
  enrollment: {
    ...STUDYING,
    nouns: 'enrollment registration enrolment',
    files: 'lms moodle teachable thinkific',
    signs: 'course+enrolled course+progress course+completed course+completion course+enrollment course+learner',
    shows: 'learner course status',
  },
  class_register: {
    files: 'attendance register',
    signs: 'student+date pupil+date learner+date student+attendance student+present student+absent pupil+attendance',
    said: 'lesson register',
    shows: 'learner presence',
    roles: {
      ...CLASS,
      presence: { type: 'text', headings: 'attendance attendance_status', values: 'present absent late tardy excused' },
      days_present: { type: 'quantity', headings: 'days_present present sessions_attended days_attended attended' },
      days_absent: { type: 'quantity', headings: 'days_absent absent absences sessions_missed', verbs: 'miss' },
    },
    states: {
      in_class: { is: "presence ~ 'present late tardy attended' | marked('present attended')" },
      absent: {
        is: "presence ~ 'absent excused unexcused sick' | marked('absent') | not marked('present attended')",
        said: 'off away missing',
        nouns: 'absence absentee',
      },
      tardy: { is: "presence ~ 'late tardy'", said: 'late tardy', nouns: 'lates tardies lateness' },
    },
    events: {
      attending: { verbs: 'attend turn_up show_up come turn_up_to come_to', state: 'in_class' },
      missing: { verbs: 'miss skip', state: 'absent' },
    },
    metrics: {
      attendance_rate: {
        is: 'share(in_class, count(in_class or absent)) | percent(sum(days_present), sum(days_present) + sum(days_absent))',
        unit: 'percent',
        said: 'attendance attendance_% attendance_percentage',
      },
      absence_rate: {
        is: 'share(absent, count(in_class or absent)) | percent(sum(days_absent), sum(days_present) + sum(days_absent))',
        unit: 'percent',
        said: 'absenteeism',
      },
    },
  },
  mark_book: {
    files: 'marks grades gradebook exam exams',
    signs: `student+score student+mark student+grade student+assessment student+assignment student+exam pupil+mark
      pupil+score learner+score mark+out_of points_possible`,
    shows: 'learner course marks',
    roles: {
      ...CLASS,
      assessment: {
        type: 'text',
        headings: 'assessment assignment exam test quiz paper',
        said: 'test exam assessment assignment quiz paper',
      },
      marks: {
        type: 'level',
        headings: 'score mark points points_earned final_score exam_score final_grade',
        said: 'score mark result',
        verbs: 'score',
      },
      full_marks: { type: 'level', headings: 'out_of points_possible max_score maximum_score max_marks' },
    },
    states: {
      passed: { is: "outcome ~ 'pass passed' | status ~ 'pass passed' | marked('pass passed')" },
      flunked: { is: "outcome ~ 'fail failed' | status ~ 'fail failed' | not marked('pass passed')", said: 'failing' },
    },
    events: {
      passing: { verbs: 'pass', nouns: 'pass', state: 'passed' },
      failing: { verbs: 'fail flunk', nouns: 'fail', state: 'flunked' },
    },
    metrics: {
      pass_rate: { is: 'share(passed, count(passed or flunked))', unit: 'percent', said: 'pass_%' },
      fail_rate: { is: 'share(flunked, count(passed or flunked))', unit: 'percent', said: 'failure_rate' },
    },
  },
};
