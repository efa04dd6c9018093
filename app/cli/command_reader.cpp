#include "app/cli/command_reader.h"

#include "app/cli/live_output.h"
#include "app/station/station.h"
#include "core/base/text.h"
#include "core/watch/incident.h"

#include <unistd.h>

namespace watchdeck {

namespace {

constexpr std::size_t kMaxLineBytes = 1 << 20;
/// Reading pauses while this many commands are unanswered.
constexpr int kMaxUnanswered = 1000;

} // namespace

CommandReader::CommandReader(Station& station, LiveOutput& output, std::string operatorName)
    : m_station(station)
    , m_output(output)
    , m_operatorName(std::move(operatorName))
    , m_notifier(STDIN_FILENO, QSocketNotifier::Read)
{
    QObject::connect(&m_notifier, &QSocketNotifier::activated, [this] { read(); });
}

void CommandReader::read()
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

void CommandReader::obey(const std::string& bytes)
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
        m_output.printError(number, input ? "only commands are taken here; frames come by a link"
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
            m_output.printError(number, result.error().message);
        }
    });
}

void CommandReader::pace()
{
    m_notifier.setEnabled(!m_ended && m_unanswered < kMaxUnanswered);
}

} // namespace watchdeck
