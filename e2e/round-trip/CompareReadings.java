import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.*;
import org.semanticweb.owlapi.io.FileDocumentSource;
import org.semanticweb.owlapi.model.*;

/**
 * Takes lines of tab-separated files. For the first file of a line it prints how many logical axioms
 * the OWL API reads, and for each other how its logical axioms differ from those: one line each.
 */
public class CompareReadings {
  private static final Map<String, Supplier<OWLDocumentFormat>> FORMATS =
      Map.of(
          "rdf", RDFXMLDocumentFormat::new,
          "ttl", TurtleDocumentFormat::new,
          "nt", TurtleDocumentFormat::new,
          "owx", OWLXMLDocumentFormat::new,
          "ofn", FunctionalSyntaxDocumentFormat::new,
          "omn", ManchesterSyntaxDocumentFormat::new,
          "obo", OBODocumentFormat::new);

  public static void main(String[] arguments) throws Exception {
    var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = input.readLine()) != null; ) {
      Set<String> expected = null;
      for (String file : line.split("\t")) {
        String answer;
        try {
          Set<String> axioms = read(new File(file));
          answer = expected == null ? String.valueOf(axioms.size()) : difference(expected, axioms);
          if (expected == null) expected = axioms;
        } catch (Exception | StackOverflowError error) {
          answer = "cannot read it: " + error.toString().replaceAll("(?s)^.*?Stack trace:", "");
          if (expected == null) expected = Set.of();
        }
        System.out.println(answer.replaceAll("\\s+", " "));
      }
    }
  }

  private static Set<String> read(File file) throws OWLException {
    String extension = file.getName().replaceAll(".*\\.", "");
    var source = new FileDocumentSource(file, FORMATS.get(extension).get());
    OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
    // Every import is an empty local file, so none is ever fetched.
    IRI empty = IRI.create(new File(file.getParentFile(), "empty.ofn"));
    manager.getIRIMappers().set((OWLOntologyIRIMapper) iri -> empty);
    var configuration =
        new OWLOntologyLoaderConfiguration()
            .setRepairIllegalPunnings(false)
            .setMissingImportHandlingStrategy(MissingImportHandlingStrategy.SILENT);
    // Parsers rename anonymous individuals, so axioms that differ only in those are counted.
    Map<String, Integer> copies = new HashMap<>();
    Set<String> texts = new TreeSet<>();
    manager
        .loadOntologyFromOntologyDocument(source, configuration)
        .logicalAxioms()
        .map(axiom -> (OWLAxiom) axiom.getAxiomWithoutAnnotations())
        .distinct()
        .map(axiom -> axiom.toString().replaceAll("_:[\\w-]+", "_:"))
        .forEach(text -> texts.add(text + " #" + copies.merge(text, 1, Integer::sum)));
    return texts;
  }

  private static String difference(Set<String> expected, Set<String> found) {
    return sample("lacks", expected, found) + sample("adds", found, expected);
  }

  private static String sample(String verb, Set<String> these, Set<String> those) {
    List<String> only = these.stream().filter(axiom -> !those.contains(axiom)).toList();
    return only.isEmpty() ? "" : verb + " " + only.size() + ", such as " + only.get(0) + " ";
  }
}
