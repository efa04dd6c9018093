#include "ui/ecall/msd_dialog.h"

#include "core/base/text.h"
#include "core/watch/ecall/commands.h"
#include "core/watch/ecall/ecalls.h"
#include "core/watch/ecall/wording.h"
#include "ui/desk/desk.h"
#include "ui/ecall/calls.h"
#include "ui/ecall/ecall_words.h"
#include "ui/theme/widgets.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QShortcut>
#include <QTimer>

namespace watchdeck {

using namespace ecall;

namespace {

QPlainTextEdit* makeBox(const QString& name, double heightSteps)
{
    auto* box = new QPlainTextEdit;
    box->setAccessibleName(name);
    box->setTabChangesFocus(true);
    box->setFixedSize(Theme::space(130), Theme::space(heightSteps));
    return box;
}

/// The session that holds a pasted MSD newer than that call. May be null.
const Session* pastedAfter(const Ecalls& ecalls, CallId last)
{
    const auto isIt = [last](const Call& call) {
        return call.id > last && call.origin == Origin::Pasted;
    };
    const auto found = std::ranges::find_if(ecalls.open(), [&](SessionId id) {
        return std::ranges::any_of(ecalls.find(id)->calls, isIt);
    });
    return found != ecalls.open().end() ? ecalls.find(*found) : nullptr;
}

/// The picture may get it later than the command's answer comes.
void showWhenItComes(Desk& desk, CallId last)
{
    auto* waiter = new QObject(&desk);
    QObject::connect(&desk, &Desk::ticked, waiter, [&desk, waiter, last] {
        const Ecalls& ecalls = desk.picture().ecalls();
        if (const Session* session = pastedAfter(ecalls, last)) {
            desk.goTo({.ecall = session->id});
            waiter->deleteLater();
        }
    });
    QTimer::singleShot(5s, waiter, &QObject::deleteLater);
}

} // namespace

MsdDialog::MsdDialog(Desk& desk, QWidget* parent)
    : FormDialog(parent, tr("MSD as hex"),
                 tr("Paste a vehicle's minimum set of data. It is only read until you give it to "
                    "the watch (Ctrl+Enter), which opens a session or joins the vehicle's own."),
                 canHandleCalls(desk) ? tr("Give to the watch") : QString())
    , m_desk(desk)
    , m_hex(makeBox(tr("MSD"), 18))
{
    m_hex->setFont(Theme::font(Theme::Text::Mono));
    auto* number = new QLineEdit;
    number->setAccessibleName(tr("Number"));
    number->setMaxLength(40);
    number->setPlaceholderText(tr("The caller's, if it is known"));
    QPlainTextEdit* result = makeBox(tr("How it reads"), 56);
    result->setReadOnly(true);
    result->setObjectName("reading");
    result->setPlaceholderText(tr("How it reads will be shown here."));
    result->setTabStopDistance(Theme::space(22));
    form().addRow(m_hex);
    form().addRow(tr("Number"), number);
    form().addRow(result);
    m_hex->setFocus();
    connect(m_hex, &QPlainTextEdit::textChanged, this,
            [this, result] { result->setPlainText(reading()); });
    if (!canHandleCalls(desk)) {
        return;
    }
    new QShortcut(QKeySequence(Qt::CTRL | Qt::Key_Return), this, this, &MsdDialog::accept);
    onSubmit([this, &desk, number](const Done& done) {
        const CallId last = desk.picture().ecalls().counts().call;
        desk.send(PasteMsd{m_hex->toPlainText().toStdString(), number->text().toStdString()},
                  [&desk, done, last](const Result<void>& outcome) {
                      if (outcome) {
                          showWhenItComes(desk, last);
                      }
                      done(outcome);
                  });
    });
}

QString MsdDialog::reading() const
{
    const std::string text = m_hex->toPlainText().trimmed().toStdString();
    if (text.empty()) {
        return {};
    }
    const auto bytes = bytesOfPastedHex(text);
    if (const auto msd = bytes.and_then(decodeMsd); !msd) {
        return tr("It cannot be read: %1.").arg(toQt(msd.error().message));
    }
    const Time now = m_desk.now();
    Session session{.calls = {{.messages = {{now, toHex(*bytes)}}}}};
    session.known = evidenceOf(session.calls);
    session.test = session.known.service == Service::Test;
    QStringList lines{toQt(triggerWords(session)) + " · " + toQt(vehicleWords(session.known))};
    for (const std::string& note : dataNotes(session)) {
        lines << toQt(note);
    }
    for (const auto& row :
         EcallWords::scene(session.known, now) + EcallWords::vehicle(session.known, now)) {
        if (!row.value.isEmpty()) {
            lines << row.name + '\t' + row.value;
        }
    }
    return lines.join('\n');
}

} // namespace watchdeck
