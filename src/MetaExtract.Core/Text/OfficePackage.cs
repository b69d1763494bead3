using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace MetaExtract.Text;

/// <summary>
/// The XML parts of a Word or Excel file, streamed within the <see cref="Limits"/>; the Open XML SDK bounds neither nesting nor memory.
/// Names come without their namespaces, which differ between the strict and the transitional format.
/// </summary>
internal sealed class OfficePackage : IDisposable
{
    /// <summary>Far more than a paragraph or a row of the greatest length needs.</summary>
    private const int MostNodes = 20 * Limits.ReferenceLength;

    /// <summary>A DTD is parsed, with nothing fetched or expanded, only so that its refusal can name it.</summary>
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Parse,
        XmlResolver = null,
        MaxCharactersFromEntities = 1,
        CheckCharacters = false,
    };

    private readonly string path;
    private readonly CancellationToken cancel;
    private readonly FileStream file;
    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);

    public OfficePackage(string path, CancellationToken cancel = default)
    {
        (this.path, this.cancel, file) = (path, cancel, InputFile.Open(path));
        try
        {
            foreach (var entry in Guard(() => new ZipArchive(file).Entries))
            {
                parts[entry.FullName.Replace('\\', '/').TrimStart('/')] = entry;
            }

            MainPart = Related("", "officeDocument").FirstOrDefault().Part
                ?? Array.Find(["word/document.xml", "xl/workbook.xml"], Has);

            // An entry is never unpacked past the length that it declares, so the sum stops a zip bomb.
            if (
                MainPart is not null
                && Math.Max(file.Length, parts.Values.Sum(entry => (double)(ulong)entry.Length)) > Limits.DocumentBytes
            )
            {
                throw LimitErrors.Size(path);
            }
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Null in a zip archive that is no Office file.</summary>
    public string? MainPart { get; }

    public bool Has(string part) => parts.ContainsKey(part);

    /// <summary>The parts to which a part points with a relationship of the type.</summary>
    public IEnumerable<(string? Id, string Part)> Related(string part, string type)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var list = $"{folder}_rels/{part[folder.Length..]}.rels";
        return from link in Has(list) ? Elements(list, "Relationship") : []
            where ((string?)link.Attribute("Type"))?.EndsWith($"/{type}", StringComparison.Ordinal) is true
            let target = Uri.UnescapeDataString((string?)link.Attribute("Target") ?? "")
            select ((string?)link.Attribute("Id"), target.StartsWith('/') ? target[1..] : folder + target);
    }

    /// <summary>The named elements of the part, such as the styles, to which the main part points. None if there is no such part.</summary>
    public IEnumerable<XElement> ElementsOfRelated(string type, params string[] names) =>
        Related(MainPart!, type)
            .Select(link => link.Part)
            .Append($"{MainPart![..(MainPart!.LastIndexOf('/') + 1)]}{type}.xml")
            .Where(Has)
            .Take(1)
            .SelectMany(part => Elements(part, names));

    /// <summary>The outermost elements with one of the names, one at a time.</summary>
    public IEnumerable<XElement> Elements(string part, params string[] names)
    {
        using var stream = Guard(() =>
            (parts.GetValueOrDefault(part) ?? throw new InvalidDataException($"Its part {part} is missing.")).Open()
        );
        using var xml = Guard(() => XmlReader.Create(stream, Settings));
        var text = new char[16 * 1024];
        while (Guard(() => Next(xml, names, text)) is { } element)
        {
            yield return element;
        }
    }

    public void Dispose() => file.Dispose();

    private XElement? Next(XmlReader xml, string[] names, char[] text)
    {
        XElement? open = null;
        for (var (nodes, length) = (0, 0); xml.Read(); )
        {
            cancel.ThrowIfCancellationRequested();
            switch (xml.NodeType)
            {
                case XmlNodeType.DocumentType:
                    throw LimitErrors.Entities(new(path));
                case XmlNodeType.Element when xml.Depth >= Limits.NestingDepth:
                    throw LimitErrors.Nesting(new(path));
                case XmlNodeType.Element when open is not null || names.Contains(xml.LocalName):
                    var element = ++nodes <= MostNodes ? Start(xml) : throw TooLong();
                    open?.Add(element);
                    if (xml.IsEmptyElement && open is null)
                    {
                        return element;
                    }

                    open = xml.IsEmptyElement ? open : element;
                    break;
                case XmlNodeType.EndElement when open is not null:
                    if (open.Parent is null)
                    {
                        return open;
                    }

                    open = open.Parent;
                    break;
                case XmlNodeType.Text
                or XmlNodeType.CDATA
                or XmlNodeType.Whitespace
                or XmlNodeType.SignificantWhitespace when open?.Name.LocalName is "t" or "v":
                    for (int read; (read = xml.ReadValueChunk(text, 0, text.Length)) > 0; )
                    {
                        open.Add(
                            new XText((length += read) <= MostNodes ? new string(text, 0, read) : throw TooLong())
                        );
                    }

                    break;
            }
        }

        return null;
    }

    private static XElement Start(XmlReader xml)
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

    private InputException TooLong() => LimitErrors.Length("text of a paragraph or a row", new(path), MostNodes);

    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error
                    is InvalidDataException
                        or XmlException
                        or IOException
                        or NotSupportedException
                        or ArgumentException
            )
        {
            throw new InputException(
                "DamagedFile",
                $"The Word, Excel or zip file is damaged or truncated. {error.Message}",
                new(path),
                error
            );
        }
    }
}
