#include "ui/radio/radio_page.h"

#include "ui/theme/theme.h"

#include <QBoxLayout>

namespace watchdeck {

void RadioPage::layOut(std::initializer_list<QWidget*> tools, QWidget* body)
{
    auto* row = new QHBoxLayout(m_tools);
    row->setContentsMargins(0, 0, Theme::space(2), 0);
    row->setSpacing(Theme::space(1.5));
    row->addStretch();
    for (QWidget* tool : tools) {
        row->addWidget(tool);
    }
    m_tools->setObjectName("orders");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(body);
}

} // namespace watchdeck
