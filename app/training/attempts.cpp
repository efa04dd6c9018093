#include "app/training/attempts.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>
#include <QUuid>

namespace watchdeck::training {

namespace {

struct Head : Attempt {
    std::string format{kFormat};
    int version = kVersion;

    static void fields(auto& self, auto& field)
    {
        field.required("format", self.format);
        field.required("version", self.version);
        field("mark", self.mark);
        field("trainee", self.trainee);
        field.required("taken_t", self.takenAt);
        field("finished", self.isFinished);
        field.required("debrief", self.debrief);
        field("scenario", self.scenario);
    }

    std::string mark = "EXERCISE";
};

Result<Attempt> parse(std::string_view text, bool withMoves)
{
    const auto lines = split(text, '\n');
    auto head = JsonValue::parse(lines.empty() ? "" : lines.front()).and_then(fromJson<Head>);
    if (!head || head->format != Attempt::kFormat || head->version > Attempt::kVersion) {
        return fail("line 1: {}", head ? say("it is no attempt, or one of a later Watchdeck")
                                       : head.error().message);
    }
    for (std::size_t index = 1; withMoves && index < lines.size(); ++index) {
        if (trim(lines[index]).empty()) {
            continue;
        }
        auto move = JsonValue::parse(lines[index]).and_then(parseMove);
        if (!move) {
            return fail("line {}: {}", index + 1, move.error().message);
        }
        head->moves.push_back(std::move(*move));
    }
    return static_cast<Attempt&&>(*head);
}

Result<Attempt> read(const QString& path, bool withMoves)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return fail("{} cannot be read: {}", path.toStdString(), file.errorString().toStdString());
    }
    auto attempt =
        parse(decodeTextFile(file.read(Attempt::kMaxFileBytes).toStdString()), withMoves);
    if (!attempt) {
        return fail("{}, {}", path.toStdString(), attempt.error().message);
    }
    attempt->file = path;
    return attempt;
}

} // namespace

std::vector<Attempt> Attempts::List::of(const std::string& trainee, const std::string& title) const
{
    std::vector<Attempt> found;
    std::ranges::copy_if(all, std::back_inserter(found), [&](const Attempt& each) {
        return isSameName(each.trainee, trainee) && each.debrief.title == title;
    });
    return found;
}

QString Attempts::folder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           "/watchdeck/attempts";
}

QString Attempts::newFile(Time takenAt)
{
    return QString("%1/%2-%3.jsonl")
        .arg(folder(), QString::fromStdString(formatIsoTime(takenAt)).remove(':'),
             QUuid::createUuid().toString(QUuid::Id128).left(8));
}

Result<void> Attempts::save(const Attempt& attempt)
{
    std::string text = watchdeck::toJson(Head{attempt}) + '\n';
    for (const Move& move : attempt.moves) {
        text += toJson(move) + '\n';
    }
    QDir().mkpath(QFileInfo(attempt.file).path());
    QSaveFile file(attempt.file);
    if (!file.open(QIODevice::WriteOnly) ||
        file.write(text.data(), std::ssize(text)) != std::ssize(text) || !file.commit()) {
        return fail("{} cannot be written: {}", attempt.file.toStdString(),
                    file.errorString().toStdString());
    }
    return {};
}

Result<Attempt> Attempts::load(const QString& file)
{
    return read(file, true);
}

Attempts::List Attempts::list()
{
    List made;
    const auto files = QDir(folder()).entryInfoList({"*.jsonl"}, QDir::Files, QDir::Name);
    for (const QFileInfo& file : files.last(std::min(files.size(), kMaxListed))) {
        if (auto attempt = read(file.filePath(), false)) {
            attempt->scenario = {};
            attempt->debrief.timeline = {};
            made.all.push_back(std::move(*attempt));
        } else {
            made.problems << QString::fromStdString(attempt.error().message);
        }
    }
    std::ranges::stable_sort(made.all, {}, &Attempt::takenAt);
    return made;
}

} // namespace watchdeck::training
