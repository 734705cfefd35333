export interface Repair {
  readonly kind: string;
  readonly from: string;
  readonly to: string;
}
