#include "app/cli/serve.h"

#include "app/cli/fact_output.h"
#include "app/cli/qt_application.h"
#include "app/station/config/config_file.h"
#include "app/station/operator.h"
#include "app/station/quit_signals.h"
#include "app/station/station.h"
#include "core/base/text.h"
#include "core/watch/alerts/alert_facts.h"
#include "core/watch/incident.h"

#include <QSocketNotifier>

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>

namespace watchdeck {

namespace {

/// Gives the station the commands on standard input.
class CommandReader {
public:
    static constexpr std::size_t kMaxLineBytes = 1 << 20;
    /// Reading pauses while this many commands are unanswered.
    static constexpr int kMaxUnanswered = 1000;

    CommandReader(Station& station, FactOutput& output, std::string operatorName)
        : m_station(station)
        , m_output(output)
        , m_operatorName(std::move(operatorName))
    {
        QObject::connect(&m_notifier, &QSocketNotifier::activated, [this] { read(); });
    }

private:
    void read()
    {
        std::array<char, 16384> block{};
        const auto count = ::read(STDIN_FILENO, block.data(), block.size());
        if (count < 0 && (errno == EINTR || errno == EAGAIN)) {
            return;
        }
        m_ended = count <= 0;
        const std::string_view bytes =
            m_ended ? "\n" : std::string_view(block.data(), static_cast<std::size_t>(count));
        for (const char c : bytes) {
            if (c == '\n') {
                obey(std::exchange(m_line, {}));
            } else if (m_line.size() <= kMaxLineBytes) {
                m_line += c;
            }
        }
        pace();
    }

    void obey(const std::string& bytes)
    {
        const std::size_t number = ++m_lineNumber;
        const std::string line = decodeTextFile(bytes);
        if (trim(line).empty()) {
            return;
        }
        auto input = bytes.size() > kMaxLineBytes ? fail("the line is longer than 1 MiB")
                                                  : parseInput(line, Time());
        auto* command = input ? std::get_if<Command>(&input->content) : nullptr;
        if (command == nullptr) {
            refuse(number, input ? "only commands are taken here; frames come by a link"
                                 : input.error().message);
            return;
        }
        if (command->operatorName.empty()) {
            command->operatorName = m_operatorName;
        }
        ++m_unanswered;
        m_station.submit(std::move(*command), [this, number](const Result<void>& result) {
            --m_unanswered;
            pace();
            if (!result) {
                refuse(number, result.error().message);
            }
        });
    }

    void pace() { m_notifier.setEnabled(!m_ended && m_unanswered < kMaxUnanswered); }

    void refuse(std::size_t number, const std::string& reason)
    {
        m_output.printError(number, reason);
        m_output.flush();
    }

    Station& m_station;
    FactOutput& m_output;
    std::string m_operatorName;
    QSocketNotifier m_notifier{STDIN_FILENO, QSocketNotifier::Read};
    std::string m_line;
    std::size_t m_lineNumber = 0;
    int m_unanswered = 0;
    bool m_ended = false;
};

/// Whoever runs the service reads its standard error, and must learn of the station's own faults.
void tellOfFault(const Fact& fact)
{
    const auto* changed = fact.as<AlertChanged>();
    if (changed != nullptr &&
        (changed->alert.source == "station" || changed->alert.type == "link_down")) {
        printMessage(fact.describe().text);
    }
}

Result<void> serve(const ServeOptions& options)
{
    const auto config = loadConfig(QString::fromStdString(options.config));
    const auto opened = config.and_then(Station::live);
    if (!opened) {
        return fail(opened.error());
    }
    Station& station = **opened;
    FactOutput output(options.positions);
    std::optional<CommandReader> commands;
    std::vector<Update> early;

    const auto print = [&](const Update& update) {
        for (const Fact& fact : update.facts) {
            output.print(fact, update.saved);
            tellOfFault(fact);
        }
        output.flush();
    };
    QObject::connect(&station, &Station::updated, [&](const Update& update) {
        commands ? print(update) : early.push_back(update);
    });
    QObject::connect(&station, &Station::ready, [&] {
        output.buffer() += R"({"kind":"ready"})";
        output.endLine();
        for (const Fact& fact : station.takeRestored()) {
            if (fact.as<AlertChanged>() != nullptr) {
                output.print(fact);
            }
        }
        output.flush();
        std::ranges::for_each(std::exchange(early, {}), print);
        commands.emplace(station, output, operatorOf(*config).toStdString());
    });
    station.start();
    QCoreApplication::exec();
    station.stop();
    return {};
}

} // namespace

int runServe(const ServeOptions& options)
{
    // With no standard input, the next file opened would take its number and be read as commands.
    if (fcntl(STDIN_FILENO, F_GETFD) < 0) {
        ::open("/dev/null", O_RDONLY);
    }
    const QtApplication application;
    quitOnSignals();
    return exitCodeOf(serve(options));
}

} // namespace watchdeck
