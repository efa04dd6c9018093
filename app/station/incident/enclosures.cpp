#include "app/station/incident/enclosures.h"

#include "app/station/incident/attachments.h"
#include "core/base/language.h"
#include "core/base/text.h"

#include <QDir>

#include <algorithm>

namespace watchdeck {

namespace {

constexpr std::size_t kMostListed = 5;

std::string listed(const std::vector<std::string>& names)
{
    std::string list;
    for (std::size_t index = 0; index < std::min(names.size(), kMostListed); ++index) {
        list.append(index > 0 ? ", " : "").append(names[index]);
    }
    return names.size() > kMostListed ? say("{} and {} more", list, names.size() - kMostListed)
                                      : list;
}

QString textOf(const JsonValue& value)
{
    return QString::fromStdString(std::string(value.string().value_or("")));
}

} // namespace

void Enclosures::notice(const JournalLines::Line& line)
{
    if (line.isInput) {
        if (line.json.substr(0, 64).find(R"(,"command":"report_finding")") != std::string::npos) {
            noticeFinding(line);
        }
    } else if (line.json.starts_with(R"({"kind":"ecall_session")")) {
        const JsonValue session = JsonValue::parse(line.json).value_or(JsonValue());
        for (const JsonValue& call : session["calls"].items()) {
            noticeSound(line.time, textOf(call["recording"]));
        }
    }
}

// An exercise plays inputs from anybody's file, and so no path in its journal is followed.

void Enclosures::noticeFinding(const JournalLines::Line& line)
{
    const JsonValue command = JsonValue::parse(line.json).value_or(JsonValue());
    const QString name = QFileInfo(textOf(command["source"])).fileName();
    QString path = textOf(command["path"]);
    if (path.isEmpty() && m_request.config && !m_request.config->beacons.folder.isEmpty()) {
        path = QDir(m_request.config->beacons.folder).filePath(name + ".sigmf-meta");
    }
    if (path.endsWith(".sigmf-data", Qt::CaseInsensitive)) {
        path.replace(path.size() - 4, 4, path.endsWith('A') ? "META" : "meta");
    }
    const bool isTrusted =
        !m_request.isExercise && path.endsWith(".sigmf-meta", Qt::CaseInsensitive);
    if (!name.isEmpty()) {
        want((name + path).toStdString(),
             {line.time, name.toStdString() + std::string(kSigmfMeta), isTrusted ? path : ""});
    }
}

/// Any link may name a file, so it is looked for only where the station keeps such sound.
void Enclosures::noticeSound(Time time, const QString& path)
{
    const QString name = QFileInfo(path).fileName();
    if (name.isEmpty()) {
        return;
    }
    Wanted wanted{.time = time, .name = name.toStdString(), .isSound = true};
    if (m_request.config && !m_request.isExercise && name.endsWith(".wav")) {
        for (const LinkConfig& link : m_request.config->links) {
            const QString folder = link.settings.value("recordings").toString();
            const QFileInfo file(QFileInfo(m_request.config->path).dir().filePath(folder), name);
            wanted.path = !folder.isEmpty() && file.isFile() ? file.filePath() : wanted.path;
        }
    }
    want(wanted.name, wanted);
}

void Enclosures::want(const std::string& key, Wanted wanted)
{
    if (m_seen.size() >= kMaxNamed) {
        m_hasMore = m_hasMore || !m_seen.contains(key);
    } else if (m_seen.insert(key).second) {
        // Two folders may each hold one of that name.
        if (std::ranges::count(m_wanted, wanted.name, &Wanted::name) > 0) {
            wanted.name = fmt::format("{}-{}", m_seen.size(), wanted.name);
        }
        m_wanted.push_back(std::move(wanted));
    }
}

Enclosures::Fate Enclosures::open(const Wanted& wanted)
{
    std::vector<std::pair<std::string, QString>> files{{wanted.name, wanted.path}};
    if (!wanted.isSound) {
        files.emplace_back(samplesOf(wanted.name),
                           QString::fromStdString(samplesOf(wanted.path.toStdString())));
    }
    std::list<Opened> opened;
    std::int64_t bytes = 0;
    for (const auto& [name, path] : files) {
        Opened& each = opened.emplace_back();
        each.name = name;
        each.file.setFileName(path);
        if (!QFileInfo(path).isFile() || !each.file.open(QIODevice::ReadOnly)) {
            return Fate::Gone;
        }
        each.size = each.file.size();
        bytes += each.size;
    }
    if (m_bytes + bytes > kMaxAttachedBytes || m_opened.size() + opened.size() > kMaxFiles) {
        return Fate::TooLarge;
    }
    m_bytes += bytes;
    m_opened.splice(m_opened.end(), opened);
    return Fate::Enclosed;
}

void Enclosures::choose(IncidentHead& head)
{
    if (m_request.isAnonymous) {
        if (!m_wanted.empty()) {
            head.missing.push_back(
                say("Recordings cannot be made anonymous, and are left out: {}.", m_wanted.size()));
        }
        return;
    }
    std::map<Fate, std::vector<std::string>> names;
    for (const Wanted& wanted : m_wanted) {
        names[open(wanted)].push_back(wanted.name);
        if (!wanted.isSound) {
            head.recordings.push_back({wanted.time, wanted.name});
        }
    }
    if (names.contains(Fate::Gone)) {
        head.missing.push_back(say("Recordings that could not be found are only named: {}.",
                                   listed(names[Fate::Gone])));
    }
    if (names.contains(Fate::TooLarge)) {
        head.missing.push_back(
            say("Recordings past the limit of {} MiB and {} files are only named, and can be put "
                "beside this file: {}.",
                kMaxAttachedBytes >> 20, kMaxFiles, listed(names[Fate::TooLarge])));
    }
    if (m_hasMore) {
        head.missing.push_back(say("Only the first {} recordings are named.", kMaxNamed));
    }
}

Result<std::vector<std::string>>
Enclosures::write(IncidentWriter& out, const std::function<Result<void>(double)>& progress)
{
    std::vector<std::string> names;
    std::int64_t done = 0;
    for (Opened& each : m_opened) {
        const auto attached = attach(out, each.name, each.file, each.size, [&](std::int64_t bytes) {
            done += bytes;
            return progress(static_cast<double>(done) / static_cast<double>(m_bytes + 1));
        });
        if (!attached) {
            return fail(attached.error());
        }
        names.push_back(each.name);
    }
    return names;
}

} // namespace watchdeck
