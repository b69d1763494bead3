using MetaExtract.Text;

namespace MetaExtract.Headers;

internal enum WordClass
{
    None,
    Institution,
    Department,
    Street,
    Country,
    And,
    Particle,
    Degree,
    Suffix,
    Group,
    Thesis,
    Rights,
    Serial,

    /// <summary>The words with which an abstract speaks of its own paper.</summary>
    Claim,
}

/// <summary>Groups the telling words of a header across languages.</summary>
internal static class WordClasses
{
    private const int ShortestStem = 4;

    /// <summary>An entry that ends in * is a stem.</summary>
    private static readonly Dictionary<string, WordClass> Known = new (WordClass Class, string Words)[]
    {
        (
            WordClass.Institution,
            "universit* universid* univ uniwersytet* univerzit* üniversite* institut* instytut* istitut* inst college colegio hospital* "
                + "hôpital ospedale klinik* clinic academy academia académie akademi* hochschule fachhochschule polytechni* politecnic* école escuela escola "
                + "foundation fundação fundación fondazione ministry museum observatory observatoire corporation inc ltd gmbh cnrs inserm infn csic "
                + "университет* институт* академи* університет*"
        ),
        (
            WordClass.Department,
            "department* departament* departement* dipartiment* dept dep faculty faculdade facultad faculté facoltà fakult* school "
                + "division laborator* lab center centre centro zentrum unit unidad unité abteilung fachbereich lehrstuhl wydział katedra programa "
                + "кафедр* факультет* лаборатори*"
        ),
        (
            WordClass.Street,
            "street road avenue ave av avenida rue rua calle via strasse str boulevard blvd box cedex campus building drive suite ул"
        ),
        (
            WordClass.Country,
            "usa uk kingdom states china japan germany deutschland france italy italia spain españa canada australia india brazil brasil "
                + "korea russia россия netherlands switzerland schweiz suisse sweden belgium belgique austria österreich denmark finland norway poland polska "
                + "portugal greece ireland czech hungary romania serbia croatia slovenia slovakia bulgaria ukraine turkey türkiye iran iraq israel egypt arabia "
                + "pakistan bangladesh thailand vietnam malaysia indonesia philippines singapore taiwan zealand mexico argentina chile colombia peru cuba "
                + "africa nigeria kenya ethiopia ghana morocco tunisia algeria"
        ),
        (WordClass.And, "and & et und y e en och og и і ve"),
        (WordClass.Particle, "van von der den de del della di da das do dos du la le el al bin ben ter ten zu"),
        (
            WordClass.Degree,
            "md phd dr prof professor msc bsc mph mba mbbs frcp mrcp dds dmd rn pharmd dphil drph mres dipl ing mr mrs member fellow ieee"
        ),
        (WordClass.Suffix, "jr sr ii iii iv junior filho neto"),
        (
            WordClass.Group,
            "collaboration collaborations consortium group team investigators collaborators network initiative"
        ),
        (
            WordClass.Thesis,
            "thesis dissertation dissertação thèse tesis tese tesi doktorarbeit masterarbeit bachelorarbeit diplomarbeit proefschrift "
                + "диссертаци* fulfil* doktorgrades erlangung doctorat doctoral doutorado mestrado"
        ),
        (
            WordClass.Rights,
            "© copyright rights reserved licen* creative commons permission permits reproduction elsevier springer wiley publish*"
        ),
        (
            WordClass.Serial,
            "journal vol volume issue pp issn doi proceedings conference revista revue zeitschrift rivista arxiv журнал"
        ),
        (
            WordClass.Claim,
            "we our paper article propose* present show shown demonstrate* suggest* investigat* artículo artigo estudio estudo trabajo "
                + "trabalho nous étude beitrag wir статье"
        ),
    }
        .SelectMany(row => row.Words.Split(' ').Select(word => KeyValuePair.Create(Folding.Fold(word), row.Class)))
        .DistinctBy(entry => entry.Key)
        .ToDictionary();

    private static readonly Dictionary<string, WordClass>.AlternateLookup<ReadOnlySpan<char>> Stems = Known
        .Where(entry => entry.Key.EndsWith('*'))
        .ToDictionary(entry => entry.Key[..^1], entry => entry.Value)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    public static WordClass Of(Word word)
    {
        var found = Known.GetValueOrDefault(word.Folded);
        for (var length = ShortestStem; found == WordClass.None && length <= Math.Min(word.Folded.Length, 12); length++)
        {
            Stems.TryGetValue(word.Folded.AsSpan(0, length), out found);
        }

        // Without its accent the French for a thesis is an English word.
        found = word.Text is "these" or "These" ? WordClass.None : found;

        // Chinese and Japanese names of universities and institutes end in these.
        return word.Token.Kind == TokenKind.Ideographs && (word.Text.Contains("大学") || word.Text.Contains("研究所"))
            ? WordClass.Institution
            : found;
    }
}
