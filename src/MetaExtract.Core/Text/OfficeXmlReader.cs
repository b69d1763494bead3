using System.Xml;
using System.Xml.Linq;

namespace MetaExtract.Text;

/// <summary>
/// Streams chosen elements of one XML part of a Word or Excel file, within the <see cref="Limits"/>.
/// Names come without their namespaces, which differ between the strict and the transitional format.
/// </summary>
/// <param name="path">The file, for errors.</param>
internal sealed class OfficeXmlReader(Stream part, string path, CancellationToken cancel) : IDisposable
{
    /// <summary>The most characters, and the most elements, in one paragraph or row.</summary>
    public const int LongestElement = 20 * Limits.ReferenceLength;

    /// <summary>A DTD is parsed, with nothing fetched or expanded, only so that its refusal can name it.</summary>
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Parse,
        XmlResolver = null,
        MaxCharactersFromEntities = 1,
        CheckCharacters = false,
    };

    private readonly XmlReader xml = XmlReader.Create(part, Settings);
    private readonly char[] buffer = new char[16 * 1024];

    private bool IsText =>
        xml.NodeType
            is XmlNodeType.Text
                or XmlNodeType.CDATA
                or XmlNodeType.Whitespace
                or XmlNodeType.SignificantWhitespace;

    public static InputException TooLong(string path) =>
        LimitErrors.Length("text of a paragraph or a row", new(path), LongestElement);

    /// <summary>The next element with one of the names, and all that it holds. Null at the end of the part.</summary>
    public XElement? Next(string[] names)
    {
        while (Read())
        {
            if (xml.NodeType == XmlNodeType.Element && names.Contains(xml.LocalName))
            {
                return ReadElement();
            }
        }

        return null;
    }

    public void Dispose() => xml.Dispose();

    private bool Read()
    {
        cancel.ThrowIfCancellationRequested();
        var hasNode = xml.Read();
        return xml.NodeType switch
        {
            XmlNodeType.DocumentType => throw LimitErrors.Entities(new(path)),
            XmlNodeType.Element when xml.Depth >= Limits.NestingDepth => throw LimitErrors.Nesting(new(path)),
            _ => hasNode,
        };
    }

    /// <summary>Text is kept only in Word's and Excel's elements for text, "t", and for a cell's value, "v".</summary>
    private XElement ReadElement()
    {
        var root = ReadStartTag();
        var open = xml.IsEmptyElement ? null : root;
        var elements = 1;
        var characters = 0;
        while (open is not null && Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                var child = ++elements <= LongestElement ? ReadStartTag() : throw TooLong(path);
                open.Add(child);
                open = xml.IsEmptyElement ? open : child;
            }
            else if (xml.NodeType == XmlNodeType.EndElement)
            {
                open = open.Parent;
            }
            else if (IsText && open.Name.LocalName is "t" or "v")
            {
                ReadText(open, ref characters);
            }
        }

        return root;
    }

    private void ReadText(XElement parent, ref int characters)
    {
        while (xml.ReadValueChunk(buffer, 0, buffer.Length) is > 0 and var count)
        {
            characters += count;
            parent.Add(characters <= LongestElement ? new XText(new string(buffer, 0, count)) : throw TooLong(path));
        }
    }

    private XElement ReadStartTag()
    {
        var element = new XElement(xml.LocalName);
        while (xml.MoveToNextAttribute())
        {
            if (xml.Prefix != "xmlns" && xml.Name != "xmlns")
            {
                element.SetAttributeValue(xml.LocalName, xml.Value);
            }
        }

        xml.MoveToElement();
        return element;
    }
}
