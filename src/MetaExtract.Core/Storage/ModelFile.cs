using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using MetaExtract.Crf;
using MetaExtract.Hmm;
using MetaExtract.Sequences;

namespace MetaExtract.Storage;

public enum ModelFormat
{
    /// <summary>The product's own, for every kind of model.</summary>
    MetaExtract,

    /// <summary>For a model trained from a template.</summary>
    Wapiti,
}

/// <summary>
/// Saves and opens models. The product's own file is a signature, a format version, the model, and an XXH64 of all
/// that.
/// </summary>
public static class ModelFile
{
    private const int Version = 1;
    private const byte CrfKind = 1,
        HmmKind = 2;

    private static ReadOnlySpan<byte> Signature => "MXMODEL\0"u8;

    /// <summary>Opens a file in either format, told by its content.</summary>
    /// <exception cref="InputException">The file is missing, damaged, from a later release, or not a model.</exception>
    public static SequenceModel Load(string path)
    {
        using var file = InputFile.Open(path);
        var bytes = new byte[Math.Min(file.Length, Signature.Length)];
        file.ReadExactly(bytes);
        var isOurs = bytes.Length > 0 && Signature.StartsWith(bytes);
        if (!isOurs && !WapitiReader.Recognises(bytes))
        {
            throw new InputException(
                "NotAModel",
                bytes.Length == 0 ? "The file is empty." : "This is neither a MetaExtract nor a Wapiti model.",
                new(path)
            );
        }

        bytes =
            file.Length <= Array.MaxLength
                ? GC.AllocateUninitializedArray<byte>((int)file.Length)
                : throw new InputException("LimitExceeded", "A model file may be 2 GB at the most.", new(path));
        file.Position = 0;
        file.ReadExactly(bytes);
        return isOurs ? Read(bytes, path) : new WapitiReader(bytes, path).Read();
    }

    /// <summary>Replaces the file in one step, so that a failure leaves the old one whole.</summary>
    /// <exception cref="InputException">The file cannot be written, or the format cannot hold this model.</exception>
    public static void Save(SequenceModel model, string path, ModelFormat format = ModelFormat.MetaExtract)
    {
        Action<Stream> write =
            format == ModelFormat.Wapiti
                ? stream => WapitiWriter.Write(model, stream, path)
                : stream => Write(model, stream);
        AtomicFile.Write(path, write);
    }

    private static void Write(SequenceModel model, Stream stream)
    {
        using var content = new MemoryStream();
        using var writer = new BinaryWriter(content, new UTF8Encoding());
        writer.Write(Signature);
        writer.Write(Version);
        switch (model)
        {
            case CrfModel crf:
                writer.Write(CrfKind);
                CrfFormat.Write(crf, writer);
                break;
            case HmmModel hmm:
                writer.Write(HmmKind);
                HmmFormat.Write(hmm, writer);
                break;
        }

        writer.Write(XxHash64.HashToUInt64(content.GetBuffer().AsSpan(0, (int)content.Length)));
        content.WriteTo(stream);
    }

    private static SequenceModel Read(byte[] bytes, string path)
    {
        var (start, end) = (Signature.Length + sizeof(int), bytes.Length - sizeof(ulong));
        if (
            end <= start
            || XxHash64.HashToUInt64(bytes.AsSpan(0, end)) != BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(end))
        )
        {
            throw new InputException(
                "DamagedModel",
                "The model is damaged or cut short: its checksum does not match.",
                new(path)
            );
        }

        if (BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(Signature.Length)) is > Version and var version)
        {
            throw new InputException(
                "NewerFormat",
                $"The model has format version {version}, and this release reads up to {Version}. Upgrade MetaExtract.",
                new(path)
            );
        }

        try
        {
            using var reader = new BinaryReader(new MemoryStream(bytes, start, end - start));
            return reader.ReadByte() switch
            {
                CrfKind => CrfFormat.Read(reader, path),
                HmmKind => HmmFormat.Read(reader),
                var kind => throw new InvalidDataException($"There is no kind of model {kind}."),
            };
        }
        catch (Exception error) when (ShowsDamage(error))
        {
            throw new InputException("DamagedModel", $"The model is damaged. {error.Message}", new(path), error);
        }
    }

    /// <summary>The errors that come of reading bytes that are no model.</summary>
    private static bool ShowsDamage(Exception error) =>
        error is IOException or InvalidDataException or FormatException
        || error is ArgumentException or IndexOutOfRangeException or OverflowException;
}
