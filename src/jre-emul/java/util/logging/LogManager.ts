import { BrowserLog } from "../../../gwtc/util/BrowserLog.ts";
import { Math } from "../../lang/Math.ts";
import { ArrayList } from "../ArrayList.ts";
import { Collections } from "../Collections.ts";
import { Enumeration } from "../Enumeration.ts";
import { HashMap } from "../HashMap.ts";
import { Map } from "../Map.ts";
import { Objects } from "../Objects.ts";
import { ConsoleHandler } from "./ConsoleHandler.ts";
import { Level } from "./Level.ts";
import { Logger } from "./Logger.ts";

let manager: LogManager | null = null;

/** The loggers by name. The root logs from `INFO` up to the console. */
export class LogManager {
  private readonly loggers: Map<string, Logger> = new HashMap<string, Logger>();

  protected constructor() {}

  static getLogManager(): LogManager {
    if (manager === null) {
      manager = new LogManager();
      const root = Logger.getLogger("");
      root.setLevel(Level.INFO);
      if (!intrinsic<boolean>("gwtSemantics")) root.addHandler(new ConsoleHandler());
      else if (BrowserLog.isWanted()) root.addHandler(new BrowserLog());
    }
    return manager;
  }

  getLogger(name: string): Logger | null {
    return this.loggers.get(Objects.requireNonNull(name));
  }

  getLoggerNames(): Enumeration<string> {
    return Collections.enumeration<string>(construct<ArrayList<string>>().new$copy(this.loggers.keySet()));
  }

  addLogger(logger: Logger): boolean {
    if (this.loggers.putIfAbsent(Objects.requireNonNull(logger.getName()), logger) !== null) return false;
    for (const other of this.loggers.values()) {
      const name = other.getName()!;
      if (other === logger ? !name.isEmpty() : name.startsWith(`${logger.getName()}.`))
        other.setParent(this.ancestorOf(name));
    }
    return true;
  }

  reset(): void {
    for (const logger of this.loggers.values()) {
      for (const handler of logger.getHandlers()) {
        logger.removeHandler(handler);
        handler.close();
      }
      logger.setLevel(logger.getName() === "" ? Level.INFO : null);
    }
  }

  private ancestorOf(name: string): Logger {
    const prefix = name.substring(0, Math.max(0, name.lastIndexOf(".")));
    return prefix.isEmpty() || this.loggers.containsKey(prefix) ? this.loggers.get(prefix)! : this.ancestorOf(prefix);
  }
}
