#include "ui/window/centre_bar.h"

#include "app/station/centre/seat.h"
#include "ui/desk/desk.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/widgets.h"
#include "ui/window/desk_window.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace watchdeck {

namespace {

/// PostgreSQL's longest name.
constexpr int kMaxNameLength = 63;
constexpr int kMaxPasswordLength = 1000;

} // namespace

CentreBar::CentreBar(Desk& desk, Seat& seat)
    : m_desk(desk)
    , m_seat(seat)
    , m_badge(makeLabel({}, Theme::Text::Strong))
    , m_text(makeLabel({}))
    , m_officer(makeLabel({}))
    , m_signIn(makePrimaryButton(tr("Sign in…"), [this] { askToSignIn(); }))
    , m_signOut(makeButton(tr("Sign out"), [this] { m_seat.signOut(); }))
{
    setObjectName("centreBar");
    setAttribute(Qt::WA_StyledBackground);
    m_badge->setObjectName("centreBadge");
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(Theme::space(2), Theme::space(1), Theme::space(2), Theme::space(1.25));
    row->setSpacing(Theme::space(2));
    row->addWidget(m_badge, 0, Qt::AlignVCenter);
    row->addWidget(m_text, 1);
    row->addWidget(m_officer);
    row->addWidget(m_signIn);
    row->addWidget(m_signOut);
    seat.requireSignIn();
    connect(&seat, &Seat::changed, this, &CentreBar::refresh);
    refresh();
}

void CentreBar::refresh()
{
    showDuty();
    showOfficer();
}

void CentreBar::showDuty()
{
    using Duty = SeatState::Duty;
    const SeatState& state = m_seat.state();
    const QString leader = toQt(state.leader);
    const auto show = [this](const QString& badge, const QString& text, const char* tone) {
        m_badge->setText(badge);
        m_text->setText(text);
        setStyleValue(m_badge, "tone", tone);
        setStyleValue(this, "tone", tone);
    };
    if (state.duty == Duty::Joining) {
        show(tr("JOINING"), tr("Reading the state of the watch. Nothing is shown yet."), "warning");
    } else if (state.duty == Duty::CutOff) {
        show(tr("CUT OFF"), tr("NOT LIVE: no new alert is shown here, and no action is passed on."),
             "alarm");
    } else if (state.duty == Duty::Alone) {
        show(tr("ALONE"),
             tr("No database. This station hears and alarms, but no other desk sees it, and "
                "nothing is sent to vessels."),
             "alarm");
    } else if (state.duty == Duty::Leading) {
        show(tr("LEADING"), tr("This station holds the links."), "good");
    } else if (leader.isEmpty()) {
        show(tr("NO LEADER"), tr("NOT LIVE: waiting for a station to take the links."), "alarm");
    } else if (state.duty == Duty::Standby) {
        show(tr("STANDBY"),
             tr("Station %1 holds the links. This one takes over if it stops.").arg(leader),
             "good");
    } else {
        show(tr("DESK"), tr("Station %1 holds the links.").arg(leader), "good");
    }
}

void CentreBar::showOfficer()
{
    const SeatState& state = m_seat.state();
    const std::map<std::string, QString> roles{{"viewer", tr("viewer")},
                                               {"trainee", tr("trainee")},
                                               {"officer", tr("officer")},
                                               {"supervisor", tr("supervisor")},
                                               {"station", tr("station")}};
    const auto role = roles.find(state.role);
    const bool isNamed = role != roles.end() && (state.isSignedIn || state.role != "viewer");
    m_officer->setText(isNamed ? QString("%1 · %2").arg(toQt(state.user), role->second)
                               : tr("Nobody is signed in"));
    m_signIn->setVisible(!state.isSignedIn);
    m_signOut->setVisible(state.isSignedIn);
    m_desk.setOperatorName(toQt(state.user));
}

void CentreBar::askToSignIn()
{
    for (FormDialog* open : window()->findChildren<FormDialog*>("signInDialog")) {
        if (open->isVisible()) {
            open->raise();
            open->activateWindow();
            return;
        }
    }
    auto* dialog = new FormDialog(
        window(), tr("Sign in"),
        tr("Your name is written beside each action. Alarms sound even if nobody is signed in."),
        tr("Sign in"));
    dialog->setObjectName("signInDialog");
    dialog->setProperty(DeskWindow::kOutlastsSeek, true);
    auto* name = new QLineEdit;
    auto* password = new QLineEdit;
    name->setMaxLength(kMaxNameLength);
    password->setMaxLength(kMaxPasswordLength);
    password->setEchoMode(QLineEdit::Password);
    name->setAccessibleName(tr("Name"));
    password->setAccessibleName(tr("Password"));
    dialog->form().addRow(tr("Name"), name);
    dialog->form().addRow(tr("Password"), password);
    dialog->onSubmit([this, name, password](const FormDialog::Done& done) {
        m_seat.signIn(
            name->text().trimmed(), password->text(), [this, done](const Result<void>& result) {
                if (result) {
                    emit m_desk.notice(tr("Signed in as %1.").arg(m_desk.operatorName()), false);
                }
                done(result);
            });
    });
    dialog->show();
    dialog->activateWindow();
    name->setFocus();
}

} // namespace watchdeck
