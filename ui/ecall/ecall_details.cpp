#include "ui/ecall/ecall_details.h"

#include "ui/desk/desk.h"
#include "ui/details/wrapping_row.h"
#include "ui/ecall/calls.h"
#include "ui/ecall/ecall_words.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QPushButton>

namespace watchdeck {

EcallDetails::EcallDetails(Desk& desk)
    : m_desk(desk)
    , m_take(makePrimaryButton(tr("Take the call"), [this] { takeCall(m_desk, m_session); }))
    , m_facts(new FactSheet)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(Theme::space(3));
    column->addLayout(makeWrappingRow({m_take, makeButton(tr("Show under eCall"), [this] {
                                           m_desk.goTo({.ecall = m_session});
                                       })}));
    column->addWidget(m_facts);
}

void EcallDetails::setSession(const ecall::Session& session)
{
    m_session = session.id;
    m_take->setVisible(canHandleCalls(m_desk) && session.status() == ecall::Status::Ringing);
    m_facts->setRows(EcallWords::vehicle(session.known, m_desk.now()) +
                     EcallWords::caller(session));
}

} // namespace watchdeck
