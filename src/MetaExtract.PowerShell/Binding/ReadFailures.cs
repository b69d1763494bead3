using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;

namespace MetaExtract.PowerShell;

/// <summary>
/// Lets a cmdlet tell input that could not be read from input that was empty. Make one in BeginProcessing and ask it in
/// EndProcessing. A runspace does one thing at a time, so whatever failed in between was part of the cmdlet's pipeline.
/// </summary>
internal sealed class ReadFailures
{
    private static readonly ConditionalWeakTable<Runspace, StrongBox<long>> Counts = [];

    private readonly PSCmdlet cmdlet;
    private readonly long countAtStart;
    private readonly object? newestErrorAtStart;

    public ReadFailures(PSCmdlet cmdlet)
    {
        this.cmdlet = cmdlet;
        countAtStart = Count.Value;
        newestErrorAtStart = Errors.FirstOrDefault();
    }

    public bool HaveHappened => Count.Value > countAtStart || NewErrors.Any(IsAboutReading);

    private static StrongBox<long> Count => Counts.GetOrCreateValue(Runspace.DefaultRunspace);

    /// <summary>PowerShell's $Error, newest first. It shows the failures of Get-ChildItem and Get-Content.</summary>
    private IEnumerable<object> Errors => (cmdlet.GetVariableValue("global:Error") as IList)?.OfType<object>() ?? [];

    private IEnumerable<ErrorRecord> NewErrors =>
        Errors.TakeWhile(error => !ReferenceEquals(error, newestErrorAtStart)).OfType<ErrorRecord>();

    /// <summary>Counts a failure of one of our cmdlets, which -ErrorAction Ignore would keep out of $Error.</summary>
    public static void Add() => Count.Value++;

    private static bool IsAboutReading(ErrorRecord error) =>
        error.CategoryInfo.Category
            is ErrorCategory.ObjectNotFound
                or ErrorCategory.OpenError
                or ErrorCategory.ReadError
                or ErrorCategory.PermissionDenied;
}
