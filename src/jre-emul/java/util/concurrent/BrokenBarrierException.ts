import { Exception } from "../../lang/Exception.ts";

/**
 * A barrier will not open.
 * @constructors (), (String)
 */
export class BrokenBarrierException extends Exception {}
