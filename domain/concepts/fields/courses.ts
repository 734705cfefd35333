import type { Field } from '../concept.ts';

export const COURSES: Field = {
  student: {
    nouns: 'student pupil learner person',
    files: 'gradebook enrollment class canvas',
    signs: 'student grade gpa guardian homeroom',
  },
  enrollment: {
    nouns: 'enrollment registration',
    files: 'lms moodle teachable thinkific',
    signs: 'course+enrolled course+progress course+completed',
  },
};
