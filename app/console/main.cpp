#include "app/console/console.h"
#include "app/station/config/config_file.h"
#include "app/station/quit_signals.h"
#include "core/base/language.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/screen_memory.h"
#include "ui/theme/style.h"
#include "ui/theme/theme.h"
#include "ui/window/display_dialog.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QRegularExpression>
#include <QScreen>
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
    verbatim(R"(Usage: watchdeck [--config FILE] [--palette NAME] [--language CODE]
                 [--demo | LOG | --training [SCENARIO]]

Keeps the live watch that the configuration describes, or, if there is none, shows the
demonstration.

  LOG             Plays an NMEA log or an incident file instead
  --demo          Shows the demonstration instead
  --training      Opens the course instead, or starts a scenario or an incident as an exercise
  --config FILE   In place of ~/.config/watchdeck/watchdeck.toml
  --palette NAME  day, dusk or night, in place of the one last used
  --language CODE en, es, it or fr, in place of the one that is set
  --version, --help
)");

int complain(const QString& message, int exitCode)
{
    fmt::print(stderr, verbatim("watchdeck: {}\n"), message.toStdString());
    return exitCode;
}

/// Whoever started it from a desktop icon reads no standard error.
void showFailure(const QString& message)
{
    struct stat stream{};
    if (isatty(STDERR_FILENO) == 0 && fstat(STDERR_FILENO, &stream) == 0 &&
        !S_ISFIFO(stream.st_mode)) {
        const bool startsWithWord =
            !message.section(' ', 0, 0).contains(QRegularExpression("[./:]"));
        auto* dialog = new FormDialog(
            nullptr, QObject::tr("Watchdeck cannot start"),
            startsWithWord ? message.left(1).toUpper() + message.mid(1) : message, {});
        QTimer::singleShot(20s, dialog, &QDialog::reject);
        dialog->exec();
    }
}

bool hasDisplay()
{
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
}

/// Whether every screen is 4K or more, and nothing has scaled it. Wayland always sets a scale.
bool wouldBeTiny()
{
    constexpr int kLeastWidth = 3840;
    constexpr int kLeastHeight = 2000;
    const auto isSet = [](const char* name) { return qEnvironmentVariableIsSet(name); };
    const auto isDense = [](const QScreen* screen) {
        return screen->devicePixelRatio() <= 1 && screen->size().width() >= kLeastWidth &&
               screen->size().height() >= kLeastHeight;
    };
    return QApplication::platformName() == "xcb" && !QApplication::screens().isEmpty() &&
           std::ranges::all_of(QApplication::screens(), isDense) &&
           std::ranges::none_of(std::array{"QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS"}, isSet);
}

/// Qt reads its scale before it knows the screens. If this returns, the desk opens unscaled.
void startAgainAtDoubleSize(char** argv)
{
    if (qputenv("QT_SCALE_FACTOR", "2")) {
        execv(QFile::encodeName(QApplication::applicationFilePath()).constData(), argv);
        qunsetenv("QT_SCALE_FACTOR");
    }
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

void chooseDisplay(const QString& language, const QString& configPath)
{
    // A faulty file is reported when it is opened.
    const Display display = Display{language}
                                .orElse(DisplayDialog::remembered())
                                .orElse(loadConfigForReplay(configPath).value_or(Config{}).display)
                                .orElse({desktopLanguage()});
    useLanguage(display.language);
    useUnits(display);
}

int runWindows(const QCommandLineParser& call)
{
    Theme& theme = Theme::instance();
    theme.setMode(screen_memory::recall("palette").toString());
    if (call.isSet("palette") && !theme.setMode(call.value("palette"))) {
        return complain(verbatim("--palette must be day, dusk or night"), kExitWrongCall);
    }
    QObject::connect(&theme, &Theme::changed, qApp,
                     [&theme] { screen_memory::keep("palette", theme.modeName()); });
    styleApplication();
    quitOnSignals();

    const QString configPath = call.isSet("config") ? call.value("config") : defaultConfigPath();
    chooseDisplay(call.value("language").toLower(), configPath);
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
    call.addOptions({{"config", {}, "FILE"}, {"palette", {}, "NAME"}, {"language", {}, "CODE"}});
    call.addOptions({QCommandLineOption("demo"), QCommandLineOption("training"),
                     QCommandLineOption("version"), QCommandLineOption(QStringList{"h", "help"})});
    if (!call.parse(arguments)) {
        return complain(call.errorText() + verbatim(" See --help."), kExitWrongCall);
    }
    if (call.isSet("help") || call.isSet("version")) {
        fmt::print("{}",
                   call.isSet("help") ? kUsage : verbatim("watchdeck " WATCHDECK_VERSION "\n"));
        return 0;
    }
    if (call.positionalArguments().size() + (call.isSet("demo") ? 1 : 0) > 1 ||
        (call.isSet("demo") && call.isSet("training"))) {
        return complain(verbatim("give one log or scenario, or --demo"), kExitWrongCall);
    }
    if (call.isSet("language") &&
        !displaySettings().front().choices.contains(call.value("language"), Qt::CaseInsensitive)) {
        return complain(verbatim("--language must be en, es, it or fr"), kExitWrongCall);
    }
    if (!hasDisplay()) {
        return complain(
            verbatim("there is no display. Run it on a desktop, or keep a watch with no screen "
                     "by \"watchdeck-cli serve\"."),
            kExitUnusableInput);
    }

    int shown = 1; // The arguments are all ours.
    const QApplication application(shown, argv);
    if (wouldBeTiny()) {
        startAgainAtDoubleSize(argv);
    }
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
