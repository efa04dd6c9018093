#include "app/station/incident/attachments.h"

#include "app/io/line_reader.h"
#include "app/station/incident/incident_writer.h"
#include "core/base/fields.h"
#include "core/base/language.h"
#include "core/base/text.h"

#include <QDir>

namespace watchdeck {

namespace {

/// It divides by three, so that the pieces of base 64 can simply be joined.
constexpr std::int64_t kPieceBytes = 3 << 16;
constexpr std::size_t kMaxLineBytes = 16 * LineReader::kMaxLineBytes;

struct Piece {
    std::string name;
    std::int64_t offset = 0;
    std::int64_t size = 0; ///< Of the whole file.
    std::string base64;

    static void fields(auto& self, auto& field)
    {
        field.required("attachment", self.name);
        field.required("offset", self.offset);
        field.required("size", self.size);
        field("base64", self.base64);
    }
};

/// One wanted file on its way out of the incident.
struct Unpacking {
    QString path;
    std::optional<std::int64_t> size; ///< Empty until a piece of it is met.
    std::int64_t written = 0;
    Result<void> status;

    Result<void> add(const Piece& piece, std::int64_t& room)
    {
        const auto bytes = QByteArray::fromBase64Encoding(QByteArray::fromStdString(piece.base64),
                                                          QByteArray::AbortOnBase64DecodingErrors);
        if (!bytes || piece.offset != written) {
            return fail("its bytes from {} on are damaged or missing", written);
        }
        if (room -= bytes.decoded.size(); room < 0) {
            return fail("the recordings are larger than {} MiB", kMaxAttachedBytes >> 20);
        }
        QFile file(path);
        if (!file.open(QIODevice::Append) || file.write(*bytes) != bytes.decoded.size() ||
            !file.flush()) {
            return fail("it cannot be unpacked: {}", file.errorString().toStdString());
        }
        written += bytes.decoded.size();
        return {};
    }

    [[nodiscard]] Result<void> outcome() const
    {
        return status && size != written ? fail("it is cut short at {} bytes", written) : status;
    }
};

using Wanted = std::map<std::string, Unpacking>;

void unpack(const QString& incident, Wanted& wanted, const std::function<bool()>& goesOn)
{
    auto reader = LineReader::open(QFile::encodeName(incident).toStdString());
    if (!reader) {
        return;
    }
    reader->setMaxLineBytes(kMaxLineBytes);
    std::int64_t room = kMaxAttachedBytes;
    std::size_t number = 0;
    while (const auto line = goesOn() ? reader->next() : std::nullopt) {
        ++number;
        if (line->substr(0, 32).find(R"("attachment")") == std::string_view::npos) {
            continue;
        }
        const auto piece = JsonValue::parse(*line).and_then(fromJson<Piece>);
        const auto found = piece ? wanted.find(piece->name) : wanted.end();
        if (found != wanted.end() && found->second.status) {
            Unpacking& file = found->second;
            file.size = piece->size;
            file.status = file.add(*piece, room).map_error([&](const Error& error) {
                return Error{say("line {}: {}", number, error.message)};
            });
        }
    }
}

Result<std::string> beside(const QString& incident, const std::string& name)
{
    const QString folder = QFileInfo(incident).absoluteDir().canonicalPath();
    const QString inside = folder.endsWith('/') ? folder : folder + '/';
    const auto pathOf = [&](const std::string& file) {
        return QDir::cleanPath(inside + QString::fromStdString(file));
    };
    for (const std::string& file : {name, samplesOf(name)}) {
        const QFileInfo found(pathOf(file));
        if (file.starts_with('/') || file.find('\0') != std::string::npos ||
            !pathOf(file).startsWith(inside) ||
            (found.exists() && !found.canonicalFilePath().startsWith(inside))) {
            return fail("it lies outside the incident's folder");
        }
        if (!found.isFile()) {
            return fail("it is not in the incident; put {} beside it", printable(file));
        }
    }
    return QFile::encodeName(pathOf(name)).toStdString();
}

} // namespace

std::string samplesOf(const std::string& meta)
{
    return meta.substr(0, meta.size() - std::min<std::size_t>(meta.size(), 4)) +
           (meta.ends_with('A') ? "DATA" : "data");
}

Result<void> attach(IncidentWriter& out, const std::string& name, QFile& file, std::int64_t size,
                    const std::function<Result<void>(std::int64_t)>& written)
{
    Result<void> status;
    for (std::int64_t offset = 0; status && (offset < size || offset == 0); offset += kPieceBytes) {
        const std::int64_t count = std::min(kPieceBytes, size - offset);
        const QByteArray bytes = file.read(count);
        if (bytes.size() != count) {
            return fail("{} cannot be read at byte {}; it may have been written anew",
                        file.fileName().toStdString(), offset + bytes.size());
        }
        out.addLine(toJson(Piece{name, offset, size, bytes.toBase64().toStdString()}));
        status = written(count);
    }
    return status;
}

std::map<std::string, Result<std::string>> findRecordings(const QString& incident,
                                                          std::span<const std::string> names,
                                                          const QString& scratch,
                                                          const std::function<bool()>& goesOn)
{
    std::map<std::string, Result<std::string>> paths;
    Wanted wanted;
    for (const std::string& name : names) {
        if (!toLower(name).ends_with(kSigmfMeta)) {
            paths[name] = fail("its name must end in {}", kSigmfMeta);
        } else if (paths.emplace(name, std::string()).second) {
            const QString stem = QDir(scratch).filePath(QString::number(paths.size()));
            wanted[name].path = stem + ".sigmf-meta";
            wanted[samplesOf(name)].path = stem + ".sigmf-data";
        }
    }
    unpack(incident, wanted, goesOn);
    for (auto& [name, path] : paths) {
        if (!path) {
            continue;
        }
        const Unpacking& meta = wanted.at(name);
        path = !meta.size ? beside(incident, name)
                          : meta.outcome()
                                .and_then([&] { return wanted.at(samplesOf(name)).outcome(); })
                                .map([&] { return QFile::encodeName(meta.path).toStdString(); });
    }
    return paths;
}

} // namespace watchdeck
