using System.Buffers;
using System.IO.Compression;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace MetaExtract.Readers.Pdf;

/// <summary>PdfPig's filters, which may unpack <see cref="Limits.DocumentBytes"/> for one document.</summary>
internal sealed class BoundedFilters : IFilterProvider
{
    private long unpacked;

    public bool IsPastLimit => unpacked > Limits.DocumentBytes;

    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) =>
        Bound(DefaultFilterProvider.Instance.GetFilters(dictionary));

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) =>
        Bound(DefaultFilterProvider.Instance.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Bound(DefaultFilterProvider.Instance.GetAllFilters());

    private IFilter[] Bound(IReadOnlyList<IFilter> filters) =>
        [.. filters.Select(filter => new BoundedFilter(this, filter))];

    private sealed class BoundedFilter(BoundedFilters owner, IFilter inner) : IFilter
    {
        private const long HighestDeflateRatio = 1032;
        private const int ZlibHeaderLength = 2;

        /// <summary>In bytes. Nearly all pages and fonts unpack to less.</summary>
        private const int UsualRoom = 1 << 21;

        public bool IsSupported => inner.IsSupported;

        public Memory<byte> Decode(
            Memory<byte> input,
            DictionaryToken streamDictionary,
            IFilterProvider filterProvider,
            int filterIndex
        )
        {
            var room = Limits.DocumentBytes - owner.unpacked;
            var mayOverflow = inner is FlateFilter && input.Length * HighestDeflateRatio > room;
            if (room < 0 || (mayOverflow && Overflows(input, room)))
            {
                owner.unpacked = long.MaxValue;
                throw new InvalidDataException();
            }

            var parameters = DecodeParameterResolver.GetFilterParameters(streamDictionary, filterIndex);
            var isPlainFlate = inner is FlateFilter && !parameters.ContainsKey(NameToken.Predictor);
            var inflated = isPlainFlate ? InflateAtOnce(input) : null;
            var output = inflated ?? inner.Decode(input, streamDictionary, filterProvider, filterIndex);
            owner.unpacked += output.Length;
            return output;
        }

        /// <summary>
        /// PdfPig copies its output each time that it outgrows its buffer. Null for a long or damaged stream.
        /// </summary>
        private static byte[]? InflateAtOnce(Memory<byte> input)
        {
            var buffer = ArrayPool<byte>.Shared.Rent(UsualRoom);
            try
            {
                using var stream = Inflating(input);
                var length = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
                return length < buffer.Length ? buffer[..length] : null;
            }
            catch (Exception error) when (error is InvalidDataException or IOException)
            {
                return null;
            }
            finally
            {
                ArrayPool<byte>.Shared.Return(buffer);
            }
        }

        private static DeflateStream Inflating(Memory<byte> input)
        {
            ReadOnlyMemory<byte> packed = input[Math.Min(ZlibHeaderLength, input.Length)..];
            return new DeflateStream(packed.AsReadOnlyMemoryStream(), CompressionMode.Decompress);
        }

        /// <summary>Unpacks without keeping anything.</summary>
        private static bool Overflows(Memory<byte> input, long room)
        {
            using var stream = Inflating(input);
            var buffer = new byte[1 << 16];
            while (room >= 0 && stream.Read(buffer) is > 0 and var count)
            {
                room -= count;
            }

            return room < 0;
        }
    }
}
