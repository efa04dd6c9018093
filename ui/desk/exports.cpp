#include "ui/desk/exports.h"

#include "ui/desk/desk.h"
#include "ui/theme/background.h"
#include "ui/theme/paper.h"
#include "ui/theme/widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QStringEncoder>

#include <algorithm>

namespace watchdeck {

namespace {

/// A PDF's pages are packed, but its title lies open, in UTF-16. CAP has its own spelling.
bool holds(const QByteArray& bytes, const QString& mark)
{
    const QByteArray wide = QStringEncoder(QStringEncoder::Utf16BE)(mark);
    return bytes.contains(mark.toUtf8()) || bytes.contains(wide) ||
           bytes.contains("<status>Exercise</status>");
}

bool belongsToTheWatch(const Config& config, const QString& path)
{
    const QStringList own{config.path, config.journal, config.fleet, config.coastStations,
                          config.vehicleRegistry};
    return std::ranges::any_of(own, [&](const QString& file) {
        // Two files that do not exist compare as equal.
        return file == path || (QFileInfo::exists(file) && QFileInfo(file) == QFileInfo(path));
    });
}

} // namespace

QString Exports::mark(const Desk& desk)
{
    return desk.mode() == Desk::Mode::Live ? QString() : QString(verbatim("EXERCISE"));
}

QString Exports::marked(const Desk& desk, const QString& text)
{
    const QString word = mark(desk);
    if (text.startsWith(word)) {
        return text;
    }
    if (!text.contains('\n')) {
        return word + ' ' + text;
    }
    return word + '\n' + text + (text.endsWith('\n') ? word + '\n' : '\n' + word);
}

void Exports::copy(const Desk& desk, const QString& text)
{
    QApplication::clipboard()->setText(marked(desk, text));
}

void Exports::choose(Desk& desk, QWidget* parent, const QString& title, const QString& suggestion,
                     std::function<void(const QString&)> chosen)
{
    const QString word = mark(desk);
    chooseFileToSave(
        parent, title, word.isEmpty() ? suggestion : word + '-' + suggestion,
        [&desk, chosen = std::move(chosen)](const QString& path) {
            if (desk.mode() != Desk::Mode::Live && belongsToTheWatch(desk.config(), path)) {
                emit desk.notice(tr("%1 belongs to the live watch. Choose another name.").arg(path),
                                 true);
            } else {
                chosen(path);
            }
        });
}

void Exports::save(Desk& desk, const QString& path, const std::function<QByteArray()>& bytes,
                   const QString& told, const std::function<void()>& saved)
{
    inBackground(
        &desk,
        [path, bytes, word = mark(desk)]() -> Result<void> {
            const QByteArray made = bytes();
            if (!word.isEmpty() && !holds(made, word)) {
                return fail("{} is not saved, since it would not be marked {}", path.toStdString(),
                            word.toStdString());
            }
            return saveFile(path, made);
        },
        [&desk, path, told, saved](const Result<void>& result) {
            emit desk.notice(result ? (told.isEmpty() ? tr("Saved as %1") : told).arg(path)
                                    : toQt(result.error().message),
                             !result);
            if (result && saved) {
                saved();
            }
        });
}

} // namespace watchdeck
