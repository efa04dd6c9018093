#include "ui/fences/fence_dialog.h"

#include "core/geo/position_text.h"
#include "core/watch/fences/fences.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QRegularExpression>

namespace watchdeck {

namespace {

constexpr std::array kPriorities{Priority::Alarm, Priority::Warning, Priority::Caution};
constexpr int kRadiusDecimals = 3;

const Fence* findFence(const Desk& desk, FenceId id)
{
    const auto& fences = desk.picture().fences().all();
    return fences.contains(id) ? &fences.at(id) : nullptr;
}

tl::unexpected<Error> refuse(const QString& message)
{
    return fail(Error{message.toStdString()});
}

} // namespace

void FenceDialog::add(Desk& desk, Shape shape, QWidget* parent)
{
    (new FenceDialog(desk, {.shape = std::move(shape), .onEnter = true}, parent))->show();
}

void FenceDialog::edit(Desk& desk, FenceId id, QWidget* parent)
{
    if (const Fence* fence = findFence(desk, id)) {
        (new FenceDialog(desk, *fence, parent))->show();
    }
}

void FenceDialog::remove(Desk& desk, FenceId id, QWidget* parent)
{
    if (const Fence* fence = findFence(desk, id)) {
        auto* dialog = new FormDialog(parent, tr("Remove %1?").arg(toQt(fence->name)),
                                      tr("Its alerts end with it."), tr("Remove"));
        dialog->onSubmit([&desk, id](const Done& done) { desk.send(RemoveFence{id}, done); });
        dialog->show();
    }
}

FenceDialog::FenceDialog(Desk& desk, Fence fence, QWidget* parent)
    : FormDialog(parent, fence.id == 0 ? tr("New fence") : tr("Edit fence"), {}, tr("Save"))
    , m_desk(desk)
    , m_fence(std::move(fence))
    , m_name(new QLineEdit(toQt(m_fence.name)))
    , m_enter(new QCheckBox(tr("enters")))
    , m_leave(new QCheckBox(tr("leaves")))
    , m_speed(new QCheckBox(tr("exceeds")))
    , m_speedLimit(makeNumberField(m_fence.speedLimitKn.value_or(5), 0, 1000, 1, tr("kn")))
    , m_priority(new QComboBox)
    , m_zone(new QComboBox)
    , m_vessels(new QLineEdit)
    , m_margin(makeNumberField(m_fence.marginM, 0, 100'000, 0, tr("m")))
    , m_dwell(makeNumberField(toSeconds(m_fence.dwell), 0, toSeconds(24h), 0, tr("s")))
{
    m_name->setObjectName("name");
    m_name->setPlaceholderText(tr("Harbour, firing range, anchorage…"));
    form().addRow(tr("Name"), m_name);
    if (m_fence.shape.isCircle()) {
        addCircleRows();
    }
    m_zone->setObjectName("zone");
    m_zone->addItems({tr("open water"), tr("a harbour: a stop in it is no news"),
                      tr("a safe zone: silence is first a warning")});
    m_zone->setCurrentIndex(static_cast<int>(m_fence.zone));
    form().addRow(tr("To the fleet it is"), m_zone);
    addRuleRows();
    // A new harbour should not raise an alert for each vessel that comes home.
    connect(m_zone, &QComboBox::currentIndexChanged, this, [this](int index) {
        if (m_fence.id == 0) {
            m_enter->setChecked(static_cast<Zone>(index) == Zone::None);
        }
    });
    m_name->setFocus();
    onSubmit([this](const Done& done) {
        if (const auto edited = read()) {
            m_desk.send(SetFence{*edited}, done);
        } else {
            done(fail(edited.error()));
        }
    });
}

void FenceDialog::addCircleRows()
{
    m_centre = new QLineEdit(toQt(formatPosition(*m_fence.shape.centre)));
    m_radius = makeNumberField(*m_fence.shape.radiusM / kMetresPerNm, 0.001,
                               Shape::kMaxRadiusM / kMetresPerNm, kRadiusDecimals, tr("NM"));
    // What is shown is rounded, so it replaces the shape only once it has been changed.
    connect(m_radius, &QDoubleSpinBox::valueChanged, this,
            [this](double miles) { m_fence.shape.radiusM = miles * kMetresPerNm; });
    form().addRow(tr("Centre"), m_centre);
    form().addRow(tr("Radius"), m_radius);
}

void FenceDialog::addRuleRows()
{
    m_enter->setChecked(m_fence.onEnter);
    m_leave->setChecked(m_fence.onLeave);
    m_speed->setChecked(m_fence.speedLimitKn.has_value());
    m_speedLimit->setAccessibleName(tr("Speed limit"));
    m_speedLimit->setEnabled(m_speed->isChecked());
    connect(m_speed, &QCheckBox::toggled, m_speedLimit, &QWidget::setEnabled);
    form().addRow(tr("When a vessel"), makeRow({m_enter, m_leave, m_speed, m_speedLimit}));

    m_priority->addItems({tr("an alarm"), tr("a warning"), tr("a caution, with no sound")});
    m_priority->setCurrentIndex(
        static_cast<int>(std::ranges::find(kPriorities, m_fence.priority) - kPriorities.begin()));
    form().addRow(tr("Raise"), m_priority);

    QStringList vessels(m_fence.ownShip ? 1 : 0, tr("own ship"));
    for (const Mmsi mmsi : m_fence.vessels) {
        vessels << toQt(mmsi.toString());
    }
    m_vessels->setObjectName("vessels");
    m_vessels->setMaxLength(20 * Fences::kMaxVessels);
    m_vessels->setText(vessels.join(", "));
    m_vessels->setPlaceholderText(tr("All; or names, MMSIs, own ship, with commas"));
    form().addRow(tr("Vessels"), m_vessels);

    const QString settling = tr("After a crossing, the next counts once the vessel has stayed\n"
                                "the margin clear of the line for the dwell time.");
    m_margin->setAccessibleName(tr("Margin"));
    m_dwell->setAccessibleName(tr("Dwell"));
    form().addRow(tr("Margin, dwell"), makeRow({m_margin, m_dwell}));
    form().addRow(QString(), makeFaintLabel(settling, Theme::Text::Small));
}

Result<Mmsi> FenceDialog::vesselCalled(const QString& text) const
{
    if (text.compare(tr("own ship"), Qt::CaseInsensitive) == 0) {
        return kOwnShip;
    }
    const std::string capitals = text.toUpper().toStdString();
    std::vector<Mmsi> found;
    for (const Target& target : m_desk.picture().tracks().targets()) {
        if (target.particulars.name == capitals || target.particulars.callSign == capitals ||
            target.mmsi.toString() == capitals) {
            found.push_back(target.mmsi);
        }
    }
    if (found.size() > 1) {
        return refuse(tr("Several vessels are called \"%1\". Give the MMSI.").arg(text));
    }
    auto mmsi = found.empty() ? Mmsi::parse(capitals) : found.front();
    if (!mmsi || (found.empty() && text.size() != 9)) {
        return refuse(
            tr("\"%1\" is neither a vessel on the chart nor an MMSI of nine digits.").arg(text));
    }
    return mmsi;
}

Result<Fence> FenceDialog::read() const
{
    Fence fence = m_fence;
    // It may have been reshaped on the chart while this was open.
    if (const Fence* now = findFence(m_desk, fence.id); now != nullptr && m_centre == nullptr) {
        fence.shape = now->shape;
    }
    if (m_centre != nullptr && m_centre->isModified()) {
        const auto centre = parsePosition(m_centre->text().toStdString());
        if (!centre) {
            return refuse(tr("Centre: %1").arg(toQt(centre.error().message)));
        }
        fence.shape.centre = *centre;
    }
    fence.name = m_name->text().toStdString();
    fence.onEnter = m_enter->isChecked();
    fence.onLeave = m_leave->isChecked();
    fence.speedLimitKn = m_speed->isChecked() ? std::optional(m_speedLimit->value()) : std::nullopt;
    fence.priority = kPriorities.at(static_cast<std::size_t>(m_priority->currentIndex()));
    fence.zone = static_cast<Zone>(m_zone->currentIndex());
    fence.marginM = m_margin->value();
    fence.dwell = fromSeconds(m_dwell->value());

    static const QRegularExpression separator(R"([,;\n]|(?<=\d{9})\s+(?=\d{9}))");
    std::set<Mmsi> vessels;
    for (const QString& entry : m_vessels->text().split(separator)) {
        if (entry.trimmed().isEmpty()) {
            continue;
        }
        const auto mmsi = vesselCalled(entry.trimmed());
        if (!mmsi) {
            return fail(mmsi.error());
        }
        vessels.insert(*mmsi);
    }
    fence.ownShip = vessels.erase(kOwnShip) > 0;
    fence.vessels.assign(vessels.begin(), vessels.end());
    return fence;
}

} // namespace watchdeck
