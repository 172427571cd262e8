import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * Runs javac through its public API, and prints only what its doclint says. Unlike the command, it stops once the
 * comments are checked, and goes on after a crash, which it marks with a line of its own.
 *
 * <p>Arguments: a file that lists the sources, then javac's options.
 */
public final class JavacOracle {
    private static final class CommentsChecked extends RuntimeException {}

    public static void main(String[] args) throws IOException {
        List<String> paths = Files.readAllLines(Path.of(args[0]));
        List<String> options = List.of(args).subList(1, args.length);
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        var sources = javac.getStandardFileManager(null, null, null).getJavaFileObjectsFromStrings(paths);
        try (var out = new PrintWriter(new BufferedWriter(new PrintWriter(System.out)))) {
            var task = (JavacTask) javac.getTask(null, null, diagnostic -> print(diagnostic, out), options, null, sources);
            task.addTaskListener(new TaskListener() {
                @Override
                public void finished(TaskEvent event) {
                    if (event.getKind() == TaskEvent.Kind.ANALYZE) throw new CommentsChecked();
                }
            });
            for (int attempt = 0; attempt <= paths.size() && crashes(task); attempt++) out.println("CRASH");
        }
    }

    private static boolean crashes(JavacTask task) throws IOException {
        try {
            task.analyze();
            return false;
        } catch (RuntimeException | AssertionError e) {
            return !(e instanceof CommentsChecked || e.getCause() instanceof CommentsChecked);
        }
    }

    private static void print(Diagnostic<? extends JavaFileObject> diagnostic, PrintWriter out) {
        if (diagnostic.getCode().endsWith(".proc.messager")) out.println(diagnostic);
        else if (diagnostic.getKind() == Diagnostic.Kind.ERROR) System.err.println(diagnostic);
    }
}
