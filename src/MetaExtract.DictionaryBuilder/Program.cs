using MetaExtract;
using MetaExtract.Dictionaries;

try
{
    var languages = Path.Combine(args[0], "..", "languages");
    BuiltInDictionaries.Compile(source: args[0], languages, target: args[1]);
    return 0;
}
catch (InputException error) when (error.Location is { } place)
{
    // MSBuild shows a line of this form as an error of the build.
    Console.Error.WriteLine($"{Path.GetFullPath(place.Path)}({place.Line}): error {error.Id}: {error.Cause}");
    return 1;
}
