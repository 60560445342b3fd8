import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.svgrefit.cli.Flags;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.codegen.docgen.manpage.ManPageGenerator;

/** Writes the source of the man page, and the shell completions, from the command's flags. */
final class HelpFiles {
  private HelpFiles() {}

  /** Takes the folder to write to, and the version. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    CommandLine parser = Flags.parser();
    Files.writeString(folder.resolve("refit.bash"), AutoComplete.bash("refit", parser));
    ManPageGenerator.generateManPage(
        folder.toFile(),
        null,
        new boolean[0],
        true,
        parser.getCommandSpec().version("refit " + arguments[1]));
  }
}
