#include "ui/beacons/paste_dialog.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/epirb/joining.h"
#include "core/watch/epirb/reading.h"
#include "core/watch/epirb/wording.h"
#include "ui/desk/desk.h"
#include "ui/theme/background.h"
#include "ui/theme/widgets.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QShortcut>

#include <span>

namespace watchdeck {

namespace {

/// More would keep the screen busy for longer than an alert may wait.
constexpr qint64 kMaxBytes = 64 << 10;
constexpr std::size_t kMaxShown = 20;

QPlainTextEdit* makeBox(const QString& name)
{
    auto* box = new QPlainTextEdit;
    box->setAccessibleName(name);
    box->setTabChangesFocus(true);
    box->setFixedSize(Theme::space(140), Theme::space(44));
    return box;
}

Result<std::string> readText(const QString& path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return fail("{} cannot be read: {}", path.toStdString(),
                    file.error() != QFile::NoError ? file.errorString().toStdString()
                                                   : say("it is not a file"));
    }
    const QByteArray bytes = file.read(kMaxBytes + 1);
    if (bytes.size() > kMaxBytes) {
        return fail("{} is longer than {} KiB.", path.toStdString(), kMaxBytes >> 10);
    }
    return decodeTextFile(bytes.toStdString());
}

/// As the watch does: one message may be wrapped, but two IDs are not one message.
std::vector<std::string_view> hexLines(std::string_view text)
{
    auto lines = split(text, '\n');
    if (!lines.empty() && !beacon406::decodeHex(lines.back()) && beacon406::decodeHex(text)) {
        lines = {text};
    }
    std::erase_if(lines, [](std::string_view line) { return trim(line).empty(); });
    return lines;
}

/// The key of the first beacon in it. Empty if there is none.
std::string firstBeacon(std::string_view text, Time now)
{
    if (const auto messages = sit185::parse(text); messages && !messages->empty()) {
        return epirb::newsOf(messages->front(), now).identity.key;
    }
    for (const std::string_view line : hexLines(trim(text))) {
        if (const auto message = beacon406::decodeHex(line)) {
            return epirb::newsOf(*message, now).identity.key;
        }
    }
    return {};
}

QString registered(const epirb::News& news, const Watch& picture)
{
    const Vessel* vessel = epirb::vesselOf(news.identity, picture.fleet());
    return vessel != nullptr ? PasteDialog::tr("In the register: %1").arg(toQt(vessel->label()))
                             : PasteDialog::tr("Not in the register");
}

QString readingOf(const sit185::Message& message, const Watch& picture)
{
    const epirb::News news = epirb::newsOf(message, picture.now());
    QStringList lines{toQt(news.report.note), toQt(epirb::nameOf(news.identity)),
                      registered(news, picture)};
    for (const epirb::Place& place : news.report.places) {
        lines << toQt(epirb::describe(place));
    }
    return lines.join('\n');
}

QString readingOf(std::string_view hex, const Watch& picture)
{
    const auto message = beacon406::decodeHex(hex);
    if (!message) {
        return PasteDialog::tr("Neither a SIT 185 message nor a beacon's hex: %1")
            .arg(toQt(message.error().message));
    }
    QStringList lines{registered(epirb::newsOf(*message, picture.now()), picture)};
    for (const beacon406::Line& line : beacon406::describe(*message)) {
        lines << toQt(line.label + ": " + line.value);
    }
    return lines.join('\n');
}

} // namespace

PasteDialog::PasteDialog(Desk& desk, QWidget* parent)
    : FormDialog(parent, tr("Hex or SIT 185"),
                 tr("Paste a beacon's hex ID or message, or SIT 185 messages. It is only read "
                    "until you give it to the watch (Ctrl+Enter), which raises its alert."),
                 tr("Give to the watch"))
    , m_desk(desk)
    , m_text(makeBox(tr("Hex or SIT 185")))
    , m_reading(makeBox(tr("How it reads")))
{
    m_text->setFont(Theme::font(Theme::Text::Mono));
    m_reading->setReadOnly(true);
    m_reading->setObjectName("reading");
    m_reading->setPlaceholderText(tr("How it reads will be shown here."));
    form().addRow(m_text);
    form().addRow(makeRow({makeButton(tr("Open a file…"), [this] {
        chooseFileToOpen(this, tr("Open a SIT 185 message"), tr("All files (*)"),
                         [this](const QString& path) { load(path); });
    })}));
    form().addRow(m_reading);
    m_text->setFocus();
    connect(m_text, &QPlainTextEdit::textChanged, this, [this] {
        m_file.clear();
        m_reading->setPlainText(reading());
    });
    new QShortcut(QKeySequence(Qt::CTRL | Qt::Key_Return), this, this, &PasteDialog::accept);
    onSubmit([this](const Done& done) {
        const std::string text = m_text->toPlainText().toStdString();
        m_desk.send(epirb::EnterBeacon{text, m_file.toStdString()},
                    [&desk = m_desk, text, done](const Result<void>& outcome) {
                        if (outcome) {
                            desk.select({.beacon = firstBeacon(text, desk.now())});
                        }
                        done(outcome);
                    });
    });
}

void PasteDialog::load(const QString& path)
{
    inBackground(
        this, [path] { return readText(path); },
        [this, path](const Result<std::string>& text) {
            if (text) {
                m_text->setPlainText(toQt(*text));
                m_file = QFileInfo(path).fileName();
            } else {
                m_reading->setPlainText(toQt(text.error().message));
            }
        });
}

QString PasteDialog::reading() const
{
    const std::string text = m_text->toPlainText().trimmed().toStdString();
    if (std::ssize(text) > kMaxBytes) {
        return tr("It is too long to be read here.");
    }
    QStringList parts;
    if (const auto messages = sit185::parse(text)) {
        for (const sit185::Message& message : *messages) {
            parts << readingOf(message, m_desk.picture());
        }
    } else {
        const auto lines = hexLines(text);
        for (const std::string_view line :
             std::span(lines).first(std::min(lines.size(), kMaxShown))) {
            parts << readingOf(line, m_desk.picture());
        }
        if (lines.size() > kMaxShown) {
            parts << tr("And %1 more lines.").arg(lines.size() - kMaxShown);
        }
    }
    return parts.join("\n\n");
}

} // namespace watchdeck
