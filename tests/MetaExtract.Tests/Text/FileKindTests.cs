using System.Text;
using MetaExtract.Text;

namespace MetaExtract.Tests.Text;

public sealed class FileKindTests : IDisposable
{
    private static readonly byte[] Compound = [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1, .. new byte[504]];

    private readonly TemporaryFolder folder = new();

    public static TheoryData<string, byte[], string> Kinds =>
        new()
        {
            { "a.txt", "%PDF-1.7\n"u8.ToArray(), "Pdf" },
            { "a.pdf", "Adobe (2008). The %PDF-1.7 header."u8.ToArray(), "Text" },
            { "a.DOC", TestOffice.Word(""), "Word" },
            { "a.csv", TestOffice.Excel([""]), "Workbook" },
            { "a.MD", "text"u8.ToArray(), "Markdown" },
            { "a.txt", "# Title\n\n## Method\n"u8.ToArray(), "Markdown" },
            { "a.txt", "[1] A"u8.ToArray(), "Text" },
            { "a.txt", [], "Text" },
        };

    public static TheoryData<string, byte[], string, string> Refusals =>
        new()
        {
            { "a.doc", [.. Compound, .. Encoding.Unicode.GetBytes("WordDocument")], "OldWordFormat", ".docx" },
            {
                "a.docx",
                [.. Compound, .. Encoding.Unicode.GetBytes("EncryptedPackage")],
                "PasswordProtected",
                "password"
            },
            { "a.xls", [.. Compound, .. Encoding.Unicode.GetBytes("Workbook")], "UnsupportedFormat", ".xlsx" },
            { "~$paper.docx", [5, .. "Alice"u8, .. new byte[156]], "LockFile", "lock file" },
            { "a.docx", TestOffice.Word(TestOffice.Paragraph("text"))[..300], "DamagedFile", "truncated" },
            { "a.doc", @"{\rtf1\ansi text}"u8.ToArray(), "UnsupportedFormat", "RTF" },
            { "a.pdf", "<!DOCTYPE html><p>Sign in"u8.ToArray(), "UnsupportedFormat", "web page" },
            { "a.txt", "% Library\n@article{key,"u8.ToArray(), "UnsupportedFormat", "BibTeX" },
            { "a.txt", "<?xml version='1.0'?><dataset/>"u8.ToArray(), "UnsupportedFormat", "Import-TaggedReference" },
            { "a.png", [0x89, .. "PNG\r\n"u8], "UnsupportedFormat", "OCR" },
            { "a.odt", TestOffice.Zip(("content.xml", "")), "UnsupportedFormat", "OpenDocument" },
            { "a.zip", TestOffice.Zip(("a.txt", "")), "UnsupportedFormat", "zip archive" },
        };

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_kind_is_told_by_content(string name, byte[] bytes, string kind) =>
        Assert.Equal(kind, FileKinds.Of(folder.Write(name, bytes)).ToString());

    [Theory]
    [MemberData(nameof(Refusals))]
    public void Each_kind_that_is_not_read_has_its_own_message(string name, byte[] bytes, string id, string advice)
    {
        var error = Assert.Throws<InputException>(() => FileKinds.Of(folder.Write(name, bytes)));
        Assert.Equal((id, folder.PathOf(name)), (error.Id, error.Location?.Path));
        Assert.Contains(advice, error.Cause);
    }
}
