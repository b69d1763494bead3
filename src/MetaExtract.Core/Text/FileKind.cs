namespace MetaExtract.Text;

internal enum FileKind
{
    /// <summary>Also CSV and the like, which <see cref="Tables.TableFile.IsTable"/> tells from other text.</summary>
    Text,
    Markdown,
    Pdf,
    Word,
    Workbook,
}
