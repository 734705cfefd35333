// An attrition table in the style of data-science sites: CamelCase headings, coded scales, constant columns, no dates.
import { list, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const roles = list(`Sales Executive|Sales|2, Research Scientist|Research & Development|1,
  Laboratory Technician|Research & Development|1, Manufacturing Director|Research & Development|3,
  Sales Representative|Sales|1, Quality Engineer|Research & Development|2, Manager|Sales|4,
  Recruiter|Human Resources|1, Research Director|Research & Development|4, Manager|Human Resources|4`).map((text) =>
  text.split('|'),
);

export function make(random: Random): Export {
  const scale = () => random.pick([1, 2, 3, 3, 4, 4]);
  const employees = times(1180, (i) => {
    const [role, department, grade] = random.favouring(roles);
    const level = Number(grade) + Number(random.chance(0.3));
    const age = random.between(16 + level * 4, 44 + level * 3);
    const career = random.between(Math.floor((age - 20) / 2), age - 19);
    const tenure = random.favouring(times(career + 1, (years) => years));
    const [overtime, satisfaction, rating] = [random.chance(0.28), scale(), random.chance(0.16) ? 4 : 3];
    const risk = 0.05 + (overtime ? 0.17 : 0) + (satisfaction === 1 ? 0.1 : 0) + (level === 1 ? 0.08 : 0);
    return {
      Age: age,
      Attrition: random.chance(risk) ? 'Yes' : 'No',
      BusinessTravel: random.favouring(list('Travel_Rarely, Travel_Rarely, Travel_Frequently, Non-Travel')),
      DailyRate: random.between(100, 1500),
      Department: department,
      DistanceFromHome: random.favouring(times(29, (miles) => miles + 1)),
      Education: random.between(1, 5),
      EducationField: random.favouring(list('Life Sciences, Medical, Marketing, Technical Degree, Other')),
      EmployeeCount: 1,
      EmployeeNumber: 1 + i + Math.floor(i / 3),
      EnvironmentSatisfaction: scale(),
      Gender: random.chance(0.57) ? 'Male' : 'Female',
      HourlyRate: random.between(30, 100),
      JobInvolvement: scale(),
      JobLevel: level,
      JobRole: role,
      JobSatisfaction: satisfaction,
      MaritalStatus: random.favouring(list('Married, Single, Divorced')),
      MonthlyIncome: random.between(level * 3200 - 1100, level * 3900),
      NumCompaniesWorked: random.between(0, 8),
      Over18: 'Y',
      OverTime: overtime ? 'Yes' : 'No',
      PercentSalaryHike: rating === 4 ? random.between(20, 25) : random.between(11, 19),
      PerformanceRating: rating,
      StandardHours: 80,
      StockOptionLevel: random.favouring([0, 1, 2, 3]),
      TotalWorkingYears: career,
      TrainingTimesLastYear: random.between(0, 6),
      WorkLifeBalance: scale(),
      YearsAtCompany: tenure,
      YearsInCurrentRole: random.between(0, tenure),
      YearsSinceLastPromotion: random.between(0, Math.min(tenure, 15)),
      YearsWithCurrManager: random.between(0, tenure),
    };
  });
  return { files: { 'HR-Employee-Attrition.csv': employees }, reference: { employees } };
}
