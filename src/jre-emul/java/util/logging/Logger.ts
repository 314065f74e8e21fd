import { JsArray } from "../../../gwtc/js/JsArray.ts";
import { BrowserLog } from "../../../gwtc/util/BrowserLog.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { ArrayList } from "../ArrayList.ts";
import { Supplier } from "../function/Supplier.ts";
import { MissingResourceException } from "../MissingResourceException.ts";
import { Objects } from "../Objects.ts";
import { Filter } from "./Filter.ts";
import { Handler, passes } from "./Handler.ts";
import { Level } from "./Level.ts";
import { LogManager } from "./LogManager.ts";
import { LogRecord } from "./LogRecord.ts";

/** A named source of messages. */
export class Logger {
  static readonly GLOBAL_LOGGER_NAME: string = "global";
  private readonly handlers: ArrayList<Handler> = new ArrayList<Handler>();
  private level: Level | null = null;
  private filter: Filter | null = null;
  private parent: Logger | null = null;
  private useParentHandlers: boolean = true;

  protected constructor(
    private readonly name: string | null,
    bundle: string | null,
  ) {
    if (bundle !== null) throw new MissingResourceException(`Can't find ${bundle} bundle`, bundle, "");
  }

  static getGlobal(): Logger {
    return Logger.getLogger(Logger.GLOBAL_LOGGER_NAME);
  }

  static getLogger(name: string): Logger {
    const manager = LogManager.getLogManager();
    if (manager.getLogger(name) === null) manager.addLogger(new Logger(name, null));
    return manager.getLogger(name)!;
  }

  static getAnonymousLogger(): Logger {
    const logger = new Logger(null, null);
    logger.setParent(Logger.getLogger(""));
    return logger;
  }

  getName(): string | null {
    return this.name;
  }

  getLevel(): Level | null {
    return this.level;
  }

  setLevel(level: Level | null): void {
    this.level = level;
  }

  getFilter(): Filter | null {
    return this.filter;
  }

  setFilter(filter: Filter | null): void {
    this.filter = filter;
  }

  getUseParentHandlers(): boolean {
    return this.useParentHandlers;
  }

  setUseParentHandlers(useParentHandlers: boolean): void {
    this.useParentHandlers = useParentHandlers;
  }

  getParent(): Logger | null {
    return this.parent;
  }

  setParent(parent: Logger): void {
    this.parent = Objects.requireNonNull(parent);
  }

  addHandler(handler: Handler): void {
    this.handlers.add(Objects.requireNonNull(handler));
  }

  removeHandler(handler: Handler | null): void {
    this.handlers.remove(handler);
  }

  getHandlers(): Handler[] {
    return JsArray.copyOf<Handler>(this.handlers.toArray()).toArray<Handler>(newArray<Handler>(0));
  }

  isLoggable(level: Level): boolean {
    if (intrinsic<boolean>("gwtSemantics") && !BrowserLog.lets(level)) return false;
    if (this.level !== null) return passes(level, this.level);
    return this.parent !== null ? this.parent.isLoggable(level) : passes(level, Level.INFO);
  }

  log$record(record: LogRecord): void {
    if (!this.isLoggable(record.getLevel()) || (this.filter !== null && !this.filter.isLoggable(record))) return;
    for (let logger: Logger | null = this; logger !== null; logger = logger.useParentHandlers ? logger.parent : null) {
      for (const handler of logger.getHandlers()) handler.publish(record);
    }
  }

  log(level: Level, message: string | null): void {
    this.send(level, null, null, message, null, null);
  }

  log$supplied(level: Level, message: Supplier<string>): void {
    if (this.isLoggable(level)) this.log(level, message.get());
  }

  log$one(level: Level, message: string | null, value: unknown): void {
    this.log$many(level, message, [value] as unknown[]);
  }

  log$many(level: Level, message: string | null, values: unknown[] | null): void {
    this.send(level, null, null, message, values, null);
  }

  log$thrown(level: Level, message: string | null, thrown: Throwable | null): void {
    this.send(level, null, null, message, null, thrown);
  }

  log$thrownSupplied(level: Level, thrown: Throwable | null, message: Supplier<string>): void {
    if (this.isLoggable(level)) this.log$thrown(level, message.get(), thrown);
  }

  logp(level: Level, type: string, method: string, message: string): void {
    this.send(level, type, method, message, null, null);
  }

  logp$supplied(level: Level, type: string, method: string, message: Supplier<string>): void {
    if (this.isLoggable(level)) this.logp(level, type, method, message.get());
  }

  logp$one(level: Level, type: string, method: string, message: string, value: unknown): void {
    this.logp$many(level, type, method, message, [value] as unknown[]);
  }

  logp$many(level: Level, type: string, method: string, message: string, values: unknown[] | null): void {
    this.send(level, type, method, message, values, null);
  }

  logp$thrown(level: Level, type: string, method: string, message: string, thrown: Throwable | null): void {
    this.send(level, type, method, message, null, thrown);
  }

  logp$thrownSupplied(
    level: Level,
    type: string,
    method: string,
    thrown: Throwable | null,
    message: Supplier<string>,
  ): void {
    if (this.isLoggable(level)) this.logp$thrown(level, type, method, message.get(), thrown);
  }

  entering(type: string, method: string): void {
    this.logp(Level.FINER, type, method, "ENTRY");
  }

  entering$one(type: string, method: string, value: unknown): void {
    this.logp$one(Level.FINER, type, method, "ENTRY {0}", value);
  }

  entering$many(type: string, method: string, values: unknown[] | null): void {
    let message = "ENTRY";
    for (let i = 0; values !== null && i < values.length; i++) message += ` {${i}}`;
    this.logp$many(Level.FINER, type, method, message, values);
  }

  exiting(type: string, method: string): void {
    this.logp(Level.FINER, type, method, "RETURN");
  }

  exiting$with(type: string, method: string, result: unknown): void {
    this.logp$one(Level.FINER, type, method, "RETURN {0}", result);
  }

  throwing(type: string, method: string, thrown: Throwable | null): void {
    this.logp$thrown(Level.FINER, type, method, "THROW", thrown);
  }

  severe(message: string | null): void {
    this.log(Level.SEVERE, message);
  }

  severe$supplied(message: Supplier<string>): void {
    this.log$supplied(Level.SEVERE, message);
  }

  warning(message: string | null): void {
    this.log(Level.WARNING, message);
  }

  warning$supplied(message: Supplier<string>): void {
    this.log$supplied(Level.WARNING, message);
  }

  info(message: string | null): void {
    this.log(Level.INFO, message);
  }

  info$supplied(message: Supplier<string>): void {
    this.log$supplied(Level.INFO, message);
  }

  config(message: string | null): void {
    this.log(Level.CONFIG, message);
  }

  config$supplied(message: Supplier<string>): void {
    this.log$supplied(Level.CONFIG, message);
  }

  fine(message: string | null): void {
    this.log(Level.FINE, message);
  }

  fine$supplied(message: Supplier<string>): void {
    this.log$supplied(Level.FINE, message);
  }

  finer(message: string | null): void {
    this.log(Level.FINER, message);
  }

  finer$supplied(message: Supplier<string>): void {
    this.log$supplied(Level.FINER, message);
  }

  finest(message: string | null): void {
    this.log(Level.FINEST, message);
  }

  finest$supplied(message: Supplier<string>): void {
    this.log$supplied(Level.FINEST, message);
  }

  private send(
    level: Level,
    type: string | null,
    method: string | null,
    message: string | null,
    values: unknown[] | null,
    thrown: Throwable | null,
  ): void {
    if (!this.isLoggable(level)) return;
    const record = new LogRecord(level, message);
    record.setLoggerName(this.name);
    record.setSourceClassName(type);
    record.setSourceMethodName(method);
    record.setParameters(values);
    record.setThrown(thrown);
    this.log$record(record);
  }
}
