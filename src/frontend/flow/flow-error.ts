/** How each flow analysis reports an error, at an offset in the unit's file. */
export type ReportFlowError = (offset: number, message: string, ...hints: string[]) => void;
