using System.Globalization;
using System.Management.Automation.Host;

namespace MetaExtract.WineHost;

/// <summary>A PowerShell host with no user interface, which remembers the code that a script exits with.</summary>
internal sealed class ExitCodeHost : PSHost
{
    public int? ExitCode { get; private set; }

    public override string Name => nameof(WineHost);

    public override Version Version { get; } = new(1, 0);

    public override Guid InstanceId { get; } = Guid.NewGuid();

    public override PSHostUserInterface? UI => null;

    public override CultureInfo CurrentCulture => CultureInfo.CurrentCulture;

    public override CultureInfo CurrentUICulture => CultureInfo.CurrentUICulture;

    public override void SetShouldExit(int exitCode) => ExitCode = exitCode;

    public override void EnterNestedPrompt() => throw new NotSupportedException();

    public override void ExitNestedPrompt() => throw new NotSupportedException();

    public override void NotifyBeginApplication() { }

    public override void NotifyEndApplication() { }
}
