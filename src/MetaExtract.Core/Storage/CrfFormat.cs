using System.IO.Compression;
using System.Runtime.InteropServices;
using MetaExtract.Crf;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Storage;

/// <summary>
/// A <see cref="CrfModel"/> inside a model file: its algorithm, features, states, transitions and two tables of
/// weights.
/// </summary>
internal static class CrfFormat
{
    private const byte BuiltIn = 0,
        FromTemplate = 1,
        Given = 2;

    public static void Write(CrfModel model, BinaryWriter writer)
    {
        writer.Write((byte)model.Algorithm);
        writer.Write(
            model.Extractor switch
            {
                TokenFeatures => BuiltIn,
                TemplateFeatures => FromTemplate,
                _ => Given,
            }
        );
        if (model.Extractor is TokenFeatures features)
        {
            writer.Write(features.Words);
            writer.Write(features.Marks);
            writer.Write(features.Dictionaries);
        }
        else if (model.Template is not null)
        {
            writer.Write(model.Template.ToString());
        }

        writer.Write(model.States.Length);
        foreach (var state in model.States)
        {
            writer.Write(state.Label);
            writer.Write(state.After is not null);
            writer.Write(state.After ?? "");
        }

        WriteArray(writer, model.Transitions.Scores);
        WriteTable(writer, model.StateWeights);
        WriteTable(writer, model.EdgeWeights);
    }

    public static CrfModel Read(BinaryReader reader, string path)
    {
        var algorithm = (CrfAlgorithm)reader.ReadByte();
        FeatureExtractor extractor = reader.ReadByte() switch
        {
            BuiltIn => new TokenFeatures(reader.ReadString(), reader.ReadString(), reader.ReadInt32()),
            FromTemplate => new TemplateFeatures(
                new FeatureTemplate(reader.ReadString().Split('\n'), $"the template in {path}")
            ),
            Given => new GivenFeatures(),
            var kind => throw new InvalidDataException($"There is no kind of features {kind}."),
        };
        var states = new CrfState[ReadCount(reader, 1)];
        for (var i = 0; i < states.Length; i++)
        {
            var (label, closes, after) = (reader.ReadString(), reader.ReadBoolean(), reader.ReadString());
            states[i] = new CrfState(label, closes ? after : null);
        }

        var scores = ReadArray<float>(reader);
        var stride = Kernels<float>.Stride(states.Length);
        var transitions =
            states.Length > 0 && scores.Length == (long)states.Length * stride
                ? new Transitions<float>(states.Length).Set(scores, stride)
                : throw new InvalidDataException("The transitions do not fit the states.");
        return new CrfModel(algorithm, extractor, states, transitions, ReadTable(reader), ReadTable(reader));
    }

    private static void WriteTable(BinaryWriter writer, WeightTable table)
    {
        WriteArray<ulong>(writer, table.Keys);
        WriteRows(writer, table.Weights);
        using var names = new MemoryStream();
        using (var packer = new BinaryWriter(new BrotliStream(names, CompressionLevel.Optimal, leaveOpen: true)))
        {
            WriteRows(packer, table.Names);
        }

        WriteArray<byte>(writer, names.ToArray());
    }

    private static WeightTable ReadTable(BinaryReader reader)
    {
        var (keys, weights, names) = (ReadArray<ulong>(reader), ReadRows<Weight>(reader), ReadArray<byte>(reader));
        return new WeightTable(keys, weights, new(() => UnpackNames(names)));
    }

    private static Ragged<byte> UnpackNames(byte[] packed)
    {
        using var unpacker = new BrotliStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var reader = new BinaryReader(new MemoryStream());
        unpacker.CopyTo(reader.BaseStream);
        reader.BaseStream.Position = 0;
        return ReadRows<byte>(reader);
    }

    private static void WriteRows<T>(BinaryWriter writer, Ragged<T> rows)
        where T : unmanaged
    {
        WriteArray(writer, rows.Starts);
        WriteArray<T>(writer, rows.Items);
    }

    private static Ragged<T> ReadRows<T>(BinaryReader reader)
        where T : unmanaged => new(ReadArray<int>(reader), ReadArray<T>(reader));

    // Arrays are stored as they lie in memory, which is little-endian wherever PowerShell runs.
    private static void WriteArray<T>(BinaryWriter writer, ReadOnlySpan<T> items)
        where T : unmanaged
    {
        writer.Write(items.Length);
        writer.Write(MemoryMarshal.AsBytes(items));
    }

    private static unsafe T[] ReadArray<T>(BinaryReader reader)
        where T : unmanaged
    {
        var items = GC.AllocateUninitializedArray<T>(ReadCount(reader, sizeof(T)));
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }

    public static int ReadCount(BinaryReader reader, long itemSize) =>
        reader.ReadInt32() is >= 0 and var count
        && count * itemSize <= reader.BaseStream.Length - reader.BaseStream.Position
            ? count
            : throw new InvalidDataException("A list is longer than the file.");
}
