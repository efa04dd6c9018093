#include "app/station/config/config_file.h"

#include "app/station/config/config_parser.h"
#include "app/station/config/link_editor.h"
#include "core/base/text.h"

#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>
#include <QStringEncoder>

namespace watchdeck {
namespace {

constexpr qint64 kMaxFileBytes = 256 << 10;

Result<std::string> readBytes(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return fail("{}: cannot be read: {}", path.toStdString(), file.errorString().toStdString());
    }
    const QByteArray bytes = file.read(kMaxFileBytes + 1);
    if (bytes.size() > kMaxFileBytes) {
        return fail("{}: is too large for a configuration (the limit is 256 KiB)",
                    path.toStdString());
    }
    return bytes.toStdString();
}

Result<void> writeBytes(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        return fail("{}: cannot be written: {}", path.toStdString(),
                    file.errorString().toStdString());
    }
    return {};
}

bool endsLinesWithCrAlone(std::string_view bytes)
{
    return bytes.find('\n') == std::string_view::npos && bytes.find('\r') != std::string_view::npos;
}

std::string decode(std::string_view bytes)
{
    std::string text = decodeTextFile(bytes);
    if (endsLinesWithCrAlone(bytes)) {
        std::ranges::replace(text, '\r', '\n');
    }
    return text;
}

/// The text in the encoding that the file had.
QByteArray encodeLike(std::string_view original, std::string text)
{
    if (endsLinesWithCrAlone(original)) {
        std::ranges::replace(text, '\n', '\r');
    }
    const QString wide = QString::fromStdString(text);
    if (original.starts_with("\xFF\xFE") || original.starts_with("\xFE\xFF")) {
        QStringEncoder encoder(original[0] == '\xFF' ? QStringEncoder::Utf16LE
                                                     : QStringEncoder::Utf16BE,
                               QStringEncoder::Flag::WriteBom);
        return encoder.encode(wide);
    }
    if (original.starts_with("\xEF\xBB\xBF")) {
        return "\xEF\xBB\xBF" + wide.toUtf8();
    }
    const bool staysLatin1 = !isUtf8(original) && QString::fromLatin1(wide.toLatin1()) == wide;
    return staysLatin1 ? wide.toLatin1() : wide.toUtf8();
}

Result<Config> load(const QString& path, ConfigUse use)
{
    return readBytes(path).and_then(
        [&](const std::string& bytes) { return parseConfig(decode(bytes), path, use); });
}

} // namespace

Result<Config> loadConfig(const QString& path)
{
    return load(path, ConfigUse::Watch);
}

Result<Config> loadConfigForReplay(const QString& path)
{
    return load(path, ConfigUse::Replay);
}

QString defaultConfigPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) +
           "/watchdeck/watchdeck.toml";
}

Result<void> createConfig(const QString& path)
{
    if (QFileInfo::exists(path)) {
        return {};
    }
    const QString data =
        QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/watchdeck";
    for (const QString& folder : {QFileInfo(path).absolutePath(), data}) {
        if (!QDir().mkpath(folder)) {
            return fail("{}: the folder cannot be made", folder.toStdString());
        }
    }
    const std::string text = fmt::format(
        verbatim(R"(# Watchdeck's configuration. Every key is described in docs/configuration.md.

[station]
name = "Watchdeck"
role = "centre"    # or "bridge", on board
journal = {}

# Each [[link]] block is one receiver or feed. The Links panel adds and edits them.
)"),
        toToml(data + "/watch.db"));
    return writeBytes(path, QByteArray::fromStdString(text));
}

Result<Config> saveLink(const QString& path, const QString& oldName,
                        const std::optional<LinkConfig>& link)
{
    const auto bytes = readBytes(path);
    if (!bytes) {
        return fail(bytes.error());
    }
    const auto edited = editLink(decode(*bytes), path, oldName, link);
    if (!edited) {
        return fail(edited.error());
    }
    const QByteArray encoded = encodeLike(*bytes, *edited);
    if (encoded.size() > kMaxFileBytes) {
        return fail("{}: would grow beyond the limit of 256 KiB", path.toStdString());
    }
    return parseConfig(decode(encoded.toStdString()), path, ConfigUse::Watch)
        .and_then([&](const Config& config) {
            return writeBytes(path, encoded).map([&] { return config; });
        });
}

} // namespace watchdeck
