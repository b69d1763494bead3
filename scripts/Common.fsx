/// What every script needs: the corpora beside the checkout, and a copy of the core whose internals scripts may use.
/// `build.ps1 Script` builds that copy.
module Common

#r "System.Formats.Tar"
#r "../artifacts/script-core/MetaExtract.Core.dll"

open System.Formats.Tar
open System.IO
open System.IO.Compression

/// A path relative to the checkout.
let pathOf (relative: string) : string =
    Path.GetFullPath(Path.Combine(__SOURCE_DIRECTORY__, "..", relative))

/// A path under ../shared/corpora.
let corpus (relative: string) : string =
    let path = pathOf $"../shared/corpora/{relative}"

    if not (Path.Exists path) then
        raise (FileNotFoundException $"This script needs the corpus {path}.")

    path

/// The name and text of each wanted file in a .tar.gz under ../shared/corpora, in order of name.
let archive (relative: string) (wanted: string -> bool) : (string * string) array =
    use file = File.OpenRead(corpus relative)
    use unpacked = new GZipStream(file, CompressionMode.Decompress)
    use tar = new TarReader(unpacked)

    Seq.initInfinite (fun _ -> tar.GetNextEntry())
    |> Seq.takeWhile (isNull >> not)
    |> Seq.filter (fun entry -> not (isNull entry.DataStream) && wanted entry.Name)
    |> Seq.map (fun entry ->
        use reader = new StreamReader(entry.DataStream, leaveOpen = true)
        (entry.Name, reader.ReadToEnd()))
    |> Seq.toArray
    |> Array.sortBy fst
