#include "app/console/console.h"
#include "app/station/config/config_file.h"
#include "app/station/quit_signals.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/screen_memory.h"
#include "ui/theme/style.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QThreadPool>
#include <QTimer>

#include <span>
#include <sys/stat.h>
#include <unistd.h>

namespace watchdeck {

namespace {

constexpr int kExitUnusableInput = 1;
constexpr int kExitWrongCall = 2;

constexpr std::string_view kUsage =
    R"(Usage: watchdeck [--config FILE] [--palette NAME] [--demo | LOG | --training [SCENARIO]]

Keeps the live watch that the configuration describes, or, if there is none, shows the
demonstration.

  LOG             Plays an NMEA log or an incident file instead
  --demo          Shows the demonstration instead
  --training      Opens the course instead, or starts a scenario or an incident as an exercise
  --config FILE   In place of ~/.config/watchdeck/watchdeck.toml
  --palette NAME  day, dusk or night, in place of the one last used
  --version, --help
)";

int complain(const QString& message, int exitCode)
{
    fmt::print(stderr, "watchdeck: {}\n", message.toStdString());
    return exitCode;
}

/// Whoever started it from a desktop icon reads no standard error.
void showFailure(const QString& message)
{
    struct stat stream{};
    if (isatty(STDERR_FILENO) == 0 && fstat(STDERR_FILENO, &stream) == 0 &&
        !S_ISFIFO(stream.st_mode)) {
        auto* dialog =
            new FormDialog(nullptr, QObject::tr("Watchdeck cannot start"),
                           message.startsWith("the ") ? 'T' + message.mid(1) : message, {});
        QTimer::singleShot(20s, dialog, &QDialog::reject);
        dialog->exec();
    }
}

bool hasDisplay()
{
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
}

Result<void> openFirstWindow(Console& console, const QCommandLineParser& call,
                             const QString& configPath)
{
    const bool hasConfig = QFileInfo::exists(configPath);
    if (call.isSet("config") && !hasConfig) {
        return fail("{}: there is no such file", configPath.toStdString());
    }
    if (call.isSet("training")) {
        if (!call.positionalArguments().isEmpty()) {
            return console.openExercise(call.positionalArguments().front());
        }
        console.openCourse();
        return {};
    }
    if (!call.positionalArguments().isEmpty()) {
        return console.openLog(call.positionalArguments().front());
    }
    if (hasConfig && !call.isSet("demo")) {
        return console.openLive();
    }
    console.openDemonstration();
    return {};
}

int runWindows(const QCommandLineParser& call)
{
    Theme& theme = Theme::instance();
    theme.setMode(screen_memory::recall("palette").toString());
    if (call.isSet("palette") && !theme.setMode(call.value("palette"))) {
        return complain("--palette must be day, dusk or night", kExitWrongCall);
    }
    QObject::connect(&theme, &Theme::changed, qApp,
                     [&theme] { screen_memory::keep("palette", theme.modeName()); });
    styleApplication();
    quitOnSignals();

    const QString configPath = call.isSet("config") ? call.value("config") : defaultConfigPath();
    Console console(configPath);
    if (const auto opened = openFirstWindow(console, call, configPath); !opened) {
        const QString message = QString::fromStdString(opened.error().message);
        complain(message, kExitUnusableInput);
        showFailure(message);
        return kExitUnusableInput;
    }
    QObject::connect(&console, &Console::finished, qApp, [] { QApplication::exit(0); });
    return QApplication::exec();
}

int run(int argc, char** argv)
{
    QStringList arguments;
    for (const char* argument : std::span(argv, static_cast<std::size_t>(argc))) {
        arguments << QString::fromLocal8Bit(argument);
    }
    QCommandLineParser call;
    call.addOptions({{"config", {}, "FILE"}, {"palette", {}, "NAME"}});
    call.addOptions({QCommandLineOption("demo"), QCommandLineOption("training"),
                     QCommandLineOption("version"), QCommandLineOption(QStringList{"h", "help"})});
    if (!call.parse(arguments)) {
        return complain(call.errorText() + " See --help.", kExitWrongCall);
    }
    if (call.isSet("help") || call.isSet("version")) {
        fmt::print("{}", call.isSet("help") ? kUsage : "watchdeck " WATCHDECK_VERSION "\n");
        return 0;
    }
    if (call.positionalArguments().size() + (call.isSet("demo") ? 1 : 0) > 1 ||
        (call.isSet("demo") && call.isSet("training"))) {
        return complain("give one log or scenario, or --demo", kExitWrongCall);
    }
    if (!hasDisplay()) {
        return complain("there is no display. Run it on a desktop, or keep a watch with no screen "
                        "by \"watchdeck-cli serve\".",
                        kExitUnusableInput);
    }

    int shown = 1; // The arguments are all ours.
    const QApplication application(shown, argv);
    QApplication::setOrganizationName("watchdeck");
    QApplication::setApplicationName("screen");
    QApplication::setApplicationVersion(WATCHDECK_VERSION);
    QApplication::setQuitOnLastWindowClosed(false);
    const int exitCode = runWindows(call);
    QThreadPool::globalInstance()->waitForDone();
    screen_memory::flush();
    return exitCode;
}

} // namespace

} // namespace watchdeck

int main(int argc, char** argv)
{
    try {
        return watchdeck::run(argc, argv);
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        return watchdeck::kExitUnusableInput;
    }
}
