using System.Globalization;
using System.Xml.Linq;

namespace MetaExtract.Readers.Word;

/// <summary>Reads the attributes of Word's properties, such as <c>&lt;sz val="24"/&gt;</c>.</summary>
internal static class WordXml
{
    public static string? Text(this XElement? property, string attribute = "val") =>
        (string?)property?.Attribute(attribute);

    public static int? Number(this XElement? property, string attribute = "val") =>
        int.TryParse(
            property.Text(attribute),
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out var number
        )
            ? number
            : null;
}
