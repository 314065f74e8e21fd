import java.io.File;
import java.util.Arrays;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Arguments: the main class, the script to write, and the optimization level. */
public class CompileWithTeaVm {
  public static void main(String[] args) throws Exception {
    File script = new File(args[1]);
    TeaVMTool tool = new TeaVMTool();
    tool.setMainClass(args[0]);
    String[] entries = System.getProperty("java.class.path").split(File.pathSeparator);
    tool.setClassPath(Arrays.stream(entries).map(File::new).toList());
    tool.setTargetDirectory(script.getParentFile());
    tool.setTargetFileName(script.getName());
    tool.setOptimizationLevel(TeaVMOptimizationLevel.valueOf(args[2]));
    tool.setJsModuleType(JSModuleType.COMMON_JS);
    tool.setObfuscated(true);
    tool.setStrict(false);
    tool.generate();
    if (tool.getProblemProvider().getSevereProblems().isEmpty()) return;
    TeaVMProblemRenderer.describeProblems(
        tool.getDependencyInfo().getCallGraph(), tool.getProblemProvider(), new ConsoleTeaVMToolLog(false));
    System.exit(1);
  }
}
