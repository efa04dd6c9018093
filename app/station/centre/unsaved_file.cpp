#include "app/station/centre/unsaved_file.h"

#include "app/station/list_files.h"
#include "core/base/text.h"
#include "core/watch/incident.h"

#include <QDir>
#include <QSaveFile>

#include <unistd.h>

namespace watchdeck {

namespace {

constexpr std::size_t kMaxBytes = 256 << 20;

QString pathBeside(const QString& config)
{
    if (config.isEmpty()) {
        return {};
    }
    // A service may not write beside its configuration, and systemd names a folder where it may.
    const QFileInfo file(config + ".unsaved");
    const QString state = qEnvironmentVariable("STATE_DIRECTORY").section(':', 0, 0);
    const bool mayWrite = ::access(QFile::encodeName(file.absolutePath()).constData(), W_OK) == 0;
    return mayWrite || state.isEmpty() ? file.absoluteFilePath()
                                       : QDir(state).filePath(file.fileName());
}

} // namespace

UnsavedFile::UnsavedFile(const QString& configPath, Trouble onTrouble)
    : m_path(pathBeside(configPath))
    , m_onTrouble(std::move(onTrouble))
{
    m_writer.setMaxThreadCount(1);
}

std::pair<std::vector<Command>, bool> UnsavedFile::read()
{
    std::vector<Command> commands;
    m_holdsAny = QFile::exists(m_path);
    if (!m_holdsAny) {
        return {commands, true};
    }
    const auto bytes = readListFile(m_path, kMaxBytes);
    const std::string lines = bytes.value_or("");
    bool isWhole = bytes.has_value();
    for (const std::string_view line : split(lines, '\n')) {
        const auto input = parseInput(line);
        if (const auto* command = input ? std::get_if<Command>(&input->content) : nullptr) {
            commands.push_back(*command);
        } else if (!line.empty()) {
            isWhole = false;
        }
    }
    if (!isWhole) {
        const QString aside = m_path + ".damaged";
        QFile::remove(aside);
        std::ignore = bytes ? QFile::copy(m_path, aside) : QFile::rename(m_path, aside);
    }
    return {std::move(commands), isWhole};
}

void UnsavedFile::write(Time now, std::vector<Command> commands)
{
    if (m_path.isEmpty() || (commands.empty() && !m_holdsAny && !m_isFailing)) {
        return;
    }
    m_holdsAny = !commands.empty();
    m_writer.clear(); // Only the latest matters.
    m_writer.start([this, now, commands = std::move(commands)] {
        std::string lines;
        for (const Command& command : commands) {
            appendJson(lines, Input{now, command});
            lines += '\n';
        }
        const std::string reason = replace(lines);
        if (m_isFailing.exchange(!reason.empty()) == reason.empty()) {
            m_onTrouble(reason);
        }
    });
}

std::string UnsavedFile::replace(const std::string& lines) const
{
    if (lines.empty()) {
        QFile file(m_path);
        return !file.exists() || file.remove() ? "" : file.errorString().toStdString();
    }
    // An alert may hold personal data.
    QSaveFile file(m_path);
    const bool isWritten = file.open(QIODevice::WriteOnly) &&
                           file.setPermissions(QFile::ReadOwner | QFile::WriteOwner) &&
                           file.write(QByteArray::fromStdString(lines)) >= 0 && file.commit();
    return isWritten ? "" : file.errorString().toStdString();
}

} // namespace watchdeck
