#include "ui/ecall/call_controls.h"

#include "core/watch/ecall/commands.h"
#include "core/watch/ecall/ecalls.h"
#include "ui/desk/desk.h"
#include "ui/ecall/calls.h"
#include "ui/ecall/ecall_dialogs.h"
#include "ui/theme/style.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>

namespace watchdeck {

using namespace ecall;

template <class Command>
void CallControls::give(Command command)
{
    command.session = m_session;
    m_desk.select({.ecall = m_session});
    m_desk.send(command);
}

CallControls::CallControls(Desk& desk)
    : m_desk(desk)
    , m_take(makePrimaryButton(tr("Take", "eCall"), [this] { takeCall(m_desk, m_session); }))
    , m_mute(makeButton(tr("Mute", "eCall"), [this] { give(Mute{.muted = m_mute->isChecked()}); }))
    , m_hold(makeButton(tr("Hold", "eCall"), [this] { give<Hold>(); }))
    , m_park(makeButton(tr("Park"), [this] { give<Park>(); }))
    , m_transfer(makeButton(tr("Transfer", "eCall"), [] {}))
    , m_hangUp(
          makeButton(tr("Hang up"), [this] { EcallDialogs::hangUp(m_desk, m_session, window()); }))
    , m_callBack(makeButton(tr("Call back"), [this] { give<CallBack>(); }))
    , m_request(makeButton(tr("Fresh MSD"), [this] { give<RequestMsd>(); }))
    , m_tell(makeButton(tr("Tell", "eCall"), [] {}))
{
    setObjectName("orders");
    setEnabled(canHandleCalls(desk));
    m_take->setObjectName("takeCall");
    m_take->setIcon(themedIcon("phone", "onAccent"));
    m_take->setFixedWidth(Theme::space(25));
    m_mute->setCheckable(true);
    m_mute->setToolTip(tr("Switch the microphone off, or on again"));
    m_hold->setToolTip(tr("The caller hears the holding tone, and stays yours"));
    m_park->setToolTip(
        tr("The caller hears the holding tone, until any officer retrieves the call"));
    m_transfer->setMenu(makeTransferMenu());
    m_transfer->setToolTip(tr("Hand the call and its data to responders"));
    m_hangUp->setToolTip(tr("Clear the line. The session stays open"));
    m_request->setToolTip(tr("Ask the vehicle to send its data again"));
    m_tell->setMenu(makeTellMenu());
    m_tell->setToolTip(tr("Said to the vehicle now, and at each call that it makes"));
    for (QPushButton* button : {m_transfer, m_tell}) {
        button->setProperty("drops", true);
        connect(button->menu(), &QMenu::aboutToShow, this, [this] {
            m_menuSession = m_session;
            m_desk.select({.ecall = m_session});
        });
    }
    QBoxLayout* row = makeRow({m_take, m_mute, m_hold, m_park, m_transfer, m_hangUp, m_callBack});
    row->addWidget(m_request);
    row->addWidget(m_tell);
    row->setContentsMargins({});
    setLayout(row);
}

QMenu* CallControls::makeTransferMenu()
{
    auto* menu = new QMenu(this);
    for (const auto& responder : m_desk.config().watch.ecall.responders) {
        if (!responder.sip.empty()) {
            menu->addAction(
                toQt(responder.name).replace('&', "&&"), this,
                [this, to = responder.name] { m_desk.send(TransferCall{m_menuSession, to}); });
        }
    }
    if (menu->isEmpty()) {
        menu->addAction(tr("No [[ecall.responder]] of the configuration has a SIP address"))
            ->setEnabled(false);
    }
    return menu;
}

QMenu* CallControls::makeTellMenu()
{
    auto* menu = new QMenu(this);
    menu->addAction(tr("“Received”"), this, [this] { m_desk.send(TellReceived{{m_menuSession}}); });
    menu->addAction(tr("“Do not call again”"), this,
                    [this] { m_desk.send(TellNotToCall{{m_menuSession}}); });
    return menu;
}

void CallControls::showTake(const Session& session)
{
    QString verb = tr("Take", "eCall");
    bool canTake = true;
    switch (session.status()) {
    case Status::Ringing:
        break;
    case Status::Held:
        verb = tr("Resume", "eCall");
        break;
    case Status::Parked:
    case Status::Transferring:
    case Status::Transferred:
        verb = tr("Retrieve");
        break;
    case Status::Dropped:
    case Status::NoCall:
        verb = tr("Claim", "eCall");
        canTake = toQt(session.officer) != m_desk.operatorName();
        break;
    default:
        canTake = false;
    }
    m_take->setText(verb);
    m_take->setEnabled(canTake);
    m_take->setToolTip(session.present() != nullptr
                           ? tr("Speak with the caller. Your other call is put on hold")
                           : tr("Make the session yours, and acknowledge its alert"));
}

void CallControls::setSession(const Session& session)
{
    m_session = session.id;
    const Status status = session.status();
    const Call* call = session.present();
    const bool hasLine = call != nullptr && status != Status::Dialling;
    const bool isOurs = status == Status::Talking || status == Status::Held;
    const bool hasNumber = !session.known.number.empty();
    showTake(session);
    m_mute->setEnabled(status == Status::Talking);
    m_mute->setChecked(call != nullptr && call->muted);
    m_hold->setEnabled(status == Status::Talking);
    m_park->setEnabled(isOurs);
    m_transfer->setEnabled(isOurs || status == Status::Ringing || status == Status::Parked);
    m_hangUp->setEnabled(call != nullptr);
    m_callBack->setEnabled(session.isOpen() && call == nullptr && hasNumber);
    m_callBack->setToolTip(hasNumber ? plainTip(tr("Dial %1").arg(toQt(session.known.number)))
                                     : tr("There is no number: the vehicle may have no SIM"));
    m_request->setEnabled(hasLine);
    m_tell->setEnabled(session.isOpen());
}

} // namespace watchdeck
