#include "ui/radio/voyage_dialog.h"

#include "core/base/language.h"
#include "core/geo/position_text.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/gmdss/context.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>

namespace watchdeck {

namespace {

constexpr int kMostWaypoints = 50;

} // namespace

VoyageDialog::VoyageDialog(Desk& desk, QWidget* parent)
    : FormDialog(
          parent, tr("Voyage and equipment"),
          tr("The GMDSS fit of a SOLAS ship, with duplication. The flag state's rules decide."),
          tr("Save equipment"))
    , m_desk(desk)
    , m_vessel(new QComboBox)
    , m_route(new QPlainTextEdit)
    , m_isSmall(new QCheckBox(tr("Under 500 GT")))
    , m_verdict(makeParagraph())
{
    m_vessel->setAccessibleName(tr("Vessel"));
    m_vessel->addItem(tr("Own ship"), 0);
    for (const auto& [id, vessel] : desk.picture().fleet().all()) {
        m_vessel->addItem(toQt(vessel.label()), id);
    }
    m_vessel->setCurrentIndex(std::max(0, m_vessel->findData(desk.selection().fleet.value_or(0))));
    m_route->setAccessibleName(tr("Route"));
    m_route->setPlaceholderText(tr("One position on each line"));
    m_route->setTabChangesFocus(true);
    m_route->setFixedHeight(Theme::space(18));
    if (const auto own = gmdss::Knowledge::of(desk.picture()).ownPosition()) {
        m_route->setPlainText(toQt(formatPosition(*own)) + '\n');
    }
    m_verdict->setObjectName("advice");
    m_verdict->setMinimumHeight(Theme::space(18));
    m_verdict->setAlignment(Qt::AlignTop);
    form().addRow(tr("Vessel"), makeRow({m_vessel, m_isSmall}));
    form().addRow(tr("Route"), m_route);
    for (const gmdss::Item& item : gmdss::kItems) {
        const Line& line = m_lines.emplace_back(Line{new QSpinBox, makeLabel({})});
        line.carried->setAccessibleName(toQt(translated(item.name)));
        line.carried->setRange(0, gmdss::Equipment::kMostOfOne);
        form().addRow(toQt(translated(item.name)), makeRow({line.carried, line.required}));
        connect(line.carried, &QSpinBox::valueChanged, this, &VoyageDialog::judge);
    }
    form().addRow(m_verdict);
    connect(m_vessel, &QComboBox::currentIndexChanged, this, &VoyageDialog::load);
    connect(m_isSmall, &QCheckBox::toggled, this, &VoyageDialog::judge);
    connect(m_route, &QPlainTextEdit::textChanged, this, &VoyageDialog::judge);
    onSubmit([this](const Done& done) { m_desk.send(carried(), done); });
    load();
}

void VoyageDialog::load()
{
    const auto& all = m_desk.picture().gmdss().equipment;
    const auto found = all.find(m_vessel->currentData().toInt());
    const gmdss::Equipment kept = found != all.end() ? found->second : gmdss::Equipment();
    m_isSmall->setChecked(kept.isUnder500Gt);
    for (std::size_t index = 0; index < m_lines.size(); ++index) {
        m_lines[index].carried->setValue(kept.*gmdss::kItems.at(index).count);
    }
    judge();
}

gmdss::Equipment VoyageDialog::carried() const
{
    gmdss::Equipment equipment{m_vessel->currentData().toInt(), m_isSmall->isChecked()};
    for (std::size_t index = 0; index < m_lines.size(); ++index) {
        equipment.*gmdss::kItems.at(index).count = m_lines[index].carried->value();
    }
    return equipment;
}

Result<std::vector<Position>> VoyageDialog::route() const
{
    std::vector<Position> points;
    for (int number = 0; const QString& line : m_route->toPlainText().split('\n')) {
        ++number;
        if (const auto position = parsePosition(line.toStdString())) {
            points.push_back(*position);
        } else if (!line.trimmed().isEmpty()) {
            return fail("Line {}: {}", number, position.error().message);
        }
    }
    if (points.empty() || points.size() > kMostWaypoints) {
        return fail("Give the route as 1 to {} positions.", kMostWaypoints);
    }
    return points;
}

void VoyageDialog::judge()
{
    const auto points = route();
    if (!points) {
        m_verdict->setText(toQt(points.error().message));
        for (const Line& line : m_lines) {
            line.required->clear();
        }
        return;
    }
    const auto& stations = m_desk.picture().gmdss().coast.stations;
    const double limit = m_desk.config().watch.gmdss.a3LatitudeDeg;
    const auto metres = gmdss::metresByArea(*points, stations, limit);
    gmdss::SeaArea furthest = gmdss::coverAt(points->front(), stations, limit).area;
    QStringList legs;
    for (std::size_t index = 0; index < metres.size(); ++index) {
        if (metres.at(index) > 0) {
            furthest = static_cast<gmdss::SeaArea>(index);
            legs << tr("%1 in %2", "sea area")
                        .arg(toQt(formatRange(metres.at(index))), toQt(gmdss::nameOf(furthest)));
        }
    }
    const gmdss::Equipment required = gmdss::required(furthest, carried());
    const gmdss::Equipment missing = gmdss::missing(required, carried());
    for (std::size_t index = 0; index < m_lines.size(); ++index) {
        const auto count = gmdss::kItems.at(index).count;
        QLabel* label = m_lines[index].required;
        label->setText(required.*count > 0 ? tr("%1 required").arg(required.*count) : QString());
        setStyleValue(label, "error", missing.*count > 0);
    }
    const QString area = toQt(gmdss::nameOf(furthest));
    const QString lacks = toQt(gmdss::listOf(missing));
    m_verdict->setText(
        (stations.empty() ? tr("No coast stations are listed, so none of it counts as A1 or A2.\n")
                          : QString()) +
        (legs.isEmpty() ? QString() : legs.join(", ") + ".\n") +
        (lacks.isEmpty() ? tr("It is fitted for sea area %1.").arg(area)
                         : tr("For sea area %1 it lacks %2.").arg(area, lacks)));
}

} // namespace watchdeck
