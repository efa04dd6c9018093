#include "ui/details/fence_details.h"

#include "core/watch/fences/fences.h"
#include "ui/desk/desk.h"
#include "ui/details/wrapping_row.h"
#include "ui/fences/fence_dialog.h"
#include "ui/theme/fact_sheet.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QPushButton>

namespace watchdeck {

FenceDetails::FenceDetails(Desk& desk)
    : m_desk(desk)
    , m_name(makeParagraph({}, Theme::Text::Title))
    , m_facts(new FactSheet)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(Theme::space(2));
    column->addWidget(m_name);
    column->addWidget(m_facts);
    column->addLayout(makeWrappingRow(
        {makeButton(tr("Edit…"), [this] { FenceDialog::edit(m_desk, m_id, this); }),
         makeButton(tr("Reshape"), [this] { emit reshapeRequested(m_id); }),
         makeButton(tr("Remove…"), [this] { FenceDialog::remove(m_desk, m_id, this); })}));
}

void FenceDetails::setFence(const Fence& fence)
{
    constexpr std::size_t mostNamed = 10;
    m_id = fence.id;
    m_name->setText(toQt(fence.name));
    QStringList watched(fence.ownShip ? 1 : 0, tr("Own ship"));
    for (std::size_t index = 0; index < std::min(mostNamed, fence.vessels.size()); ++index) {
        const Target* target = m_desk.picture().tracks().find(fence.vessels[index]);
        watched << toQt(target != nullptr ? target->label() : fence.vessels[index].toString());
    }
    if (fence.vessels.size() > mostNamed) {
        watched << tr("and %1 more").arg(fence.vessels.size() - mostNamed);
    }
    const Shape& shape = fence.shape;
    m_facts->setRows(
        {{tr("Fence"), shape.isCircle()
                           ? tr("circle, radius %1").arg(toQt(formatRange(*shape.radiusM)))
                           : tr("polygon, %1 corners").arg(shape.corners.size())},
         {tr("Centre", "place"), shape.centre ? toQt(formatPosition(*shape.centre)) : QString()},
         {tr("Zone", "kind of fence"),
          QStringList{{}, tr("harbour"), tr("safe zone")}.value(static_cast<int>(fence.zone))},
         {tr("Alerts on"), toQt(describeRules(fence))},
         {tr("Priority"),
          QStringList{tr("distress"), tr("alarm"), tr("warning"), tr("caution")}.value(
              static_cast<int>(fence.priority))},
         {tr("Watches", "verb"), watched.isEmpty() ? tr("every vessel") : watched.join(", ")},
         {tr("Margin"), tr("%1 m").arg(fence.marginM)},
         {tr("Dwell"), toQt(formatDuration(fence.dwell))}});
}

} // namespace watchdeck
