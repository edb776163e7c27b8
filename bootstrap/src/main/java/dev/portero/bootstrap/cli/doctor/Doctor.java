package dev.portero.bootstrap.cli.doctor;

import dev.portero.adapters.web.JdkWeb;
import dev.portero.application.feature.provider.Provider;
import dev.portero.application.web.Web;
import dev.portero.bootstrap.cli.shared.CommandFailed;
import dev.portero.bootstrap.cli.shared.Subcommand;
import dev.portero.bootstrap.cli.shared.Table;
import dev.portero.bootstrap.config.CannotStart;
import dev.portero.bootstrap.config.Settings;
import dev.portero.bootstrap.wiring.Apis;
import dev.portero.bootstrap.wiring.LocalData;
import dev.portero.bootstrap.wiring.OtherServices;
import dev.portero.bootstrap.wiring.Pages;
import dev.portero.bootstrap.wiring.Providers;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(
        name = "doctor",
        description =
                "Tries the configuration, database, Redis, mail server, providers, public URL and clock, and says what to change. It changes nothing.")
public final class Doctor extends Subcommand {
    @Override
    public void run() {
        List<Finding> findings = new ArrayList<>();
        try (JdkWeb web = new JdkWeb(JdkWeb.USUAL_TIME_LIMIT)) {
            examine(web, finding -> {
                findings.add(finding);
                say(Table.row(finding.verdict(), finding.subject(), finding.text()));
            });
        }
        long failed = findings.stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.FAILED)
                .count();
        if (failed > 0) {
            throw new CommandFailed(failed + " of the checks failed");
        }
    }

    private void examine(Web web, Consumer<Finding> report) {
        Clock clock = surroundings().clock();
        Settings settings;
        LocalData data;
        List<String> warnings;
        List<Provider> providers;
        try {
            settings = settings();
            data = LocalData.of(settings, clock).withNativeLibraries();
            providers = Providers.configured(settings, web, clock);
            OtherServices.of(settings, web);
            Apis apis = new Apis(settings);
            warnings = Stream.concat(
                            apis.warnings().stream(),
                            new Pages(settings, apis.names(), Optional.empty()).warnings().stream())
                    .toList();
        } catch (CannotStart e) {
            report.accept(Finding.failed("configuration", String.valueOf(e.getMessage())));
            return;
        }
        report.accept(Finding.ok("configuration", "Every key is known and every value valid."));
        warnings.forEach(warning -> report.accept(Finding.warning("configuration", warning)));

        ClockCheck clocks = new ClockCheck(clock);
        report.accept(new DatabaseCheck(data, clocks).run());
        ServiceChecks services = new ServiceChecks(settings, clock, clocks);
        report.accept(services.redis());
        report.accept(services.mail());
        providers.forEach(provider -> report.accept(new ProviderCheck(provider).run()));
        report.accept(new PublicUrlCheck(settings, clocks).run());
        report.accept(clocks.run());
    }
}
