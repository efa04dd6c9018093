#include "ui/beacons/epirb_details.h"

#include "ui/beacons/beacon_words.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QPushButton>

namespace watchdeck {

EpirbDetails::EpirbDetails(Desk& desk)
    : m_desk(desk)
    , m_heading(makeFaintLabel({}, Theme::Text::Strong))
    , m_title(makeParagraph({}, Theme::Text::Title))
    , m_warnings(makeParagraph({}, Theme::Text::Strong))
    , m_facts(new FactSheet)
{
    setAccessibleName(tr("406 MHz beacon"));
    m_warnings->setProperty("error", true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(Theme::space(2));
    for (QWidget* part : std::initializer_list<QWidget*>{m_heading, m_title, m_warnings, m_facts}) {
        column->addWidget(part);
    }
    column->addLayout(makeRow({makeButton(tr("Show under Beacons"), [this] {
        m_desk.select({.beacon = m_key});
        emit panelRequested();
    })}));
}

void EpirbDetails::setEntry(const BeaconEntry& entry, bool isUnderAlert)
{
    m_key = entry.key;
    m_heading->setText(BeaconWords::state(entry).toUpper());
    m_title->setText(BeaconWords::title(entry));
    m_heading->setVisible(!isUnderAlert);
    m_title->setVisible(!isUnderAlert);
    m_warnings->setText(BeaconWords::warnings(entry));
    m_warnings->setVisible(!m_warnings->text().isEmpty());
    m_facts->setRows(BeaconWords::identity(entry) + BeaconWords::positions(entry, m_desk.now()) +
                     BeaconWords::signal(entry, m_desk.now()));
}

} // namespace watchdeck
