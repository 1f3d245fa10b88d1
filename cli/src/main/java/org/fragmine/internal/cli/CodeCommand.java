package org.fragmine.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fragmine.internal.code.CanonicalForm;
import org.fragmine.internal.notation.MoleculeWord;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.option.Types;

/** {@code fragmine code}. */
final class CodeCommand implements Command {
  private static final Option<String> FORM =
      new Option<>(
          "form",
          "Form",
          Types.words("depth-first", "breadth-first"),
          "depth-first",
          "The code word of gSpan or that of MoSS.");
  private static final Option<String> ATOM_ORDER =
      new Option<>(
          "atom-order",
          "Atom order",
          Types.text("N,O,c"),
          null,
          "Atoms that come first, aromatic ones in lower case. The others follow, rarest first.");

  @Override
  public void describe(Syntax syntax) {
    syntax
        .parameter("SMILES", "One connected molecule.")
        .option(FORM)
        .option(ATOM_ORDER)
        .option(Options.AROMATICITY)
        .example(
            "The example of Borgelt's paper on canonical forms",
            "fragmine code 'S1N(O)C(C(C)=O)CC1' --form breadth-first");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    Settings settings = arguments.settings();
    boolean depthFirst = settings.get(FORM).equals("depth-first");
    MoleculeWord word =
        MoleculeWord.of(
            arguments.parameter(0),
            depthFirst ? CanonicalForm.DEPTH_FIRST : CanonicalForm.BREADTH_FIRST,
            settings.get(Options.AROMATICITY),
            Types.items(settings.get(ATOM_ORDER, "")));
    StringBuilder text = new StringBuilder(word.text());
    text.append("\n\natom order: ").append(String.join(" < ", word.atomOrder()));
    text.append("\nnumber  atom  place in SMILES\n");
    List<MoleculeWord.Atom> atoms = word.atoms();
    for (int i = 0; i < atoms.size(); i++) {
      text.append("%6s  %-4s  %s\n".formatted(i + 1, atoms.get(i).symbol(), atoms.get(i).place()));
    }
    terminal.out().write(text.toString().getBytes(StandardCharsets.UTF_8));
    terminal.out().flush();
    return COMPLETE;
  }
}
