#include "ui/theme/fact_sheet.h"

#include "ui/theme/widgets.h"

#include <QFormLayout>

namespace watchdeck {

FactSheet::FactSheet()
    : FactSheet(Theme::space(18))
{
}

FactSheet::FactSheet(int nameWidth)
    : m_form(new QFormLayout(this))
    , m_nameWidth(nameWidth)
{
    m_form->setContentsMargins({});
    m_form->setHorizontalSpacing(Theme::space(2));
    m_form->setVerticalSpacing(Theme::space(1));
}

void FactSheet::setRows(QList<Row> rows)
{
    rows.removeIf([](const Row& row) { return row.value.isEmpty(); });
    while (m_form->rowCount() > rows.size()) {
        m_form->removeRow(m_form->rowCount() - 1);
    }
    while (m_form->rowCount() < rows.size()) {
        QLabel* name = makeFaintLabel({});
        name->setMinimumWidth(m_nameWidth);
        name->setAlignment(Qt::AlignTop);
        m_form->addRow(name, makeParagraph());
    }
    const auto labelAt = [this](int index, QFormLayout::ItemRole role) {
        return static_cast<QLabel*>(m_form->itemAt(index, role)->widget());
    };
    for (int index = 0; index < rows.size(); ++index) {
        labelAt(index, QFormLayout::LabelRole)->setText(rows[index].name);
        QLabel* value = labelAt(index, QFormLayout::FieldRole);
        value->setText(rows[index].value);
        setStyleValue(value, "faint", rows[index].isStale);
        setStyleValue(value, "error", rows[index].value.startsWith(u'▲'));
    }
}

} // namespace watchdeck
