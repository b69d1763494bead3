namespace MetaExtract;

internal static class InputFile
{
    /// <summary>Opens a file even while another program, such as Word or Excel, has it open.</summary>
    /// <exception cref="InputException">The file is missing or cannot be read.</exception>
    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException("FileNotFound", "The file does not exist.", new(path), error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = Directory.Exists(path)
                ? "This is a folder, not a file."
                : $"The file cannot be read. {error.Message}";
            throw new InputException("FileUnreadable", cause, new(path), error);
        }
    }
}
