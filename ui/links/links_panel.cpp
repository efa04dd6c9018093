#include "ui/links/links_panel.h"

#include "ui/links/link_detail.h"
#include "ui/links/link_dialog.h"
#include "ui/links/links_model.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QStackedLayout>
#include <QStyledItemDelegate>
#include <QTableView>

namespace watchdeck {
namespace {

/// A state keeps its colour while its row is selected.
class StateDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        option->palette.setBrush(QPalette::HighlightedText, option->palette.text());
    }
};

QHBoxLayout* fillRow(QWidget* parent, std::initializer_list<QWidget*> widgets)
{
    auto* layout = new QHBoxLayout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(Theme::space(2));
    for (QWidget* widget : widgets) {
        layout->addWidget(widget);
    }
    return layout;
}

} // namespace

LinksPanel::LinksPanel(QWidget* parent)
    : QWidget(parent)
    , m_model(new LinksModel(this))
    , m_pages(new QStackedLayout(this))
    , m_table(makeTable(m_model))
    , m_detail(new LinkDetail)
    , m_tools(new QWidget)
    , m_actions(new QWidget)
    , m_confirmation(new QWidget)
    , m_question(makeLabel({}, Theme::Text::Strong))
    , m_error(makeLabel({}, Theme::Text::Body, "error"))
{
    setFont(Theme::font(Theme::Text::Body));
    setUpTable();
    m_pages->addWidget(makeEmptyPage());
    m_pages->addWidget(makeListPage());
    showChosen();
}

void LinksPanel::setStatuses(const QList<LinkStatus>& statuses)
{
    m_model->setStatuses(statuses);
    m_pages->setCurrentIndex(statuses.isEmpty() ? 0 : 1);
    const int saved = m_model->rowOf(m_toChoose);
    if (saved >= 0 || !chosen()) {
        m_table->setCurrentIndex(m_model->index(std::max(saved, 0), 0));
    }
    if (saved >= 0) {
        m_toChoose.clear();
    }
    showChosen();
}

void LinksPanel::setSilent(const QStringList& names)
{
    m_model->setSilent(names);
}

void LinksPanel::setSaver(LinkSaver saver)
{
    m_saver = std::move(saver);
    showChosen();
}

void LinksPanel::addLink()
{
    QString name = tr("Receiver");
    for (int number = 2; m_model->rowOf(name) >= 0; ++number) {
        name = tr("Receiver %1").arg(number);
    }
    if (LinkDialog* opened = openDialog(std::nullopt)) {
        opened->suggestName(name);
    }
}

QWidget* LinksPanel::makeEmptyPage()
{
    m_connect = makeButton(tr("Connect my receiver…"), "connect_receiver", &LinksPanel::addLink);
    m_connect->setProperty("primary", true);
    auto* text = makeLabel(tr("Each receiver or feed appears here with its state, its rate and its "
                              "last raw lines.\nConnect one by USB or serial port, over the "
                              "network, or from a file."),
                           Theme::Text::Body, "faint");
    text->setAlignment(Qt::AlignCenter);
    text->setWordWrap(true);

    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setSpacing(Theme::space(2));
    layout->addStretch();
    layout->addWidget(makeLabel(tr("No links yet"), Theme::Text::Title), 0, Qt::AlignHCenter);
    layout->addWidget(text);
    layout->addWidget(m_connect, 0, Qt::AlignHCenter);
    layout->addStretch();
    return page;
}

QWidget* LinksPanel::makeListPage()
{
    m_add = makeButton(tr("Add…"), "add", &LinksPanel::addLink);
    m_edit = makeButton(tr("Edit…"), "edit", &LinksPanel::editLink);
    m_switch = makeButton({}, "switch", &LinksPanel::switchLink);
    m_remove = makeButton(tr("Remove"), "remove", &LinksPanel::askToRemove);
    m_keep = makeButton(tr("Keep"), "keep", &LinksPanel::keepLink);
    m_error->setWordWrap(true);
    m_question->setWordWrap(true);
    m_error->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    fillRow(m_actions, {m_add, m_edit, m_switch, m_remove})->addWidget(m_error, 1);
    fillRow(m_confirmation,
            {m_question, makeButton(tr("Remove"), "confirm", &LinksPanel::removeLink), m_keep})
        ->setStretch(0, 1);

    fillRow(m_tools, {m_actions, m_confirmation})
        ->setContentsMargins(Theme::space(4), Theme::space(1), Theme::space(4), 0);

    auto* list = new QWidget;
    auto* column = new QVBoxLayout(list);
    column->setContentsMargins({});
    column->setSpacing(Theme::space(1));
    column->addWidget(m_tools);
    column->addWidget(m_table, 1);

    auto* page = new QWidget;
    auto* layout = new QHBoxLayout(page);
    layout->setContentsMargins(0, 0, Theme::space(2), Theme::space(1));
    layout->setSpacing(Theme::space(3));
    layout->addWidget(list, 7);
    layout->addWidget(m_detail, 4);
    return page;
}

void LinksPanel::setUpTable()
{
    m_table->setItemDelegateForColumn(LinksModel::State, new StateDelegate(this));
    m_table->setAccessibleName(tr("Links"));
    m_table->setTextElideMode(Qt::ElideMiddle);

    QHeaderView* header = m_table->horizontalHeader();
    header->setMinimumSectionSize(Theme::space(15));
    using enum LinksModel::Column;
    for (const auto& [column, steps] :
         {std::pair{Name, 28}, {Type, 28}, {State, 28}, {Rate, 17}, {Errors, 16}, {Thinned, 19}}) {
        header->resizeSection(column, Theme::space(steps));
    }
    header->setSectionResizeMode(Address, QHeaderView::Stretch);

    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        m_error->clear();
        showChosen();
    });
    connect(m_table, &QTableView::activated, this, &LinksPanel::editLink);
    connect(&Theme::instance(), &Theme::changed, m_table->viewport(),
            qOverload<>(&QWidget::update));
}

QPushButton* LinksPanel::makeButton(const QString& text, const char* name,
                                    void (LinksPanel::*action)())
{
    auto* button = new QPushButton(text, this);
    button->setObjectName(name);
    connect(button, &QPushButton::clicked, this, action);
    return button;
}

const LinkStatus* LinksPanel::chosen() const
{
    return m_model->status(m_table->currentIndex().row());
}

void LinksPanel::showChosen()
{
    const LinkStatus* link = chosen();
    if (!link || link->config.name != m_toRemove || !m_saver) {
        m_toRemove.clear();
    }
    m_detail->setStatus(link);
    m_actions->setVisible(m_toRemove.isEmpty());
    m_confirmation->setVisible(!m_toRemove.isEmpty());
    m_switch->setText(!link || link->config.enabled ? tr("Switch off") : tr("Switch on"));
    for (QPushButton* button : {m_connect, m_add}) {
        button->setEnabled(m_saver != nullptr);
    }
    for (QPushButton* button : {m_edit, m_switch, m_remove}) {
        button->setEnabled(m_saver && link);
    }
}

/// Null if it was open already, and has only been brought to the front.
LinkDialog* LinksPanel::openDialog(const std::optional<LinkConfig>& link)
{
    QPointer<LinkDialog>& dialog = m_dialogs[link ? link->name : QString()];
    if (dialog && dialog->isVisible()) {
        dialog->raise();
        dialog->activateWindow();
        return nullptr;
    }
    const auto saver = [this](const QString& oldName, std::optional<LinkConfig> edited) {
        // It may have been switched while the dialog was open.
        if (const LinkStatus* now = m_model->status(m_model->rowOf(oldName))) {
            edited->enabled = now->config.enabled;
        }
        return save(oldName, edited);
    };
    dialog = new LinkDialog(link, saver, this);
    dialog->show();
    return dialog;
}

Result<void> LinksPanel::save(const QString& oldName, const std::optional<LinkConfig>& link)
{
    if (!m_saver) {
        return fail(Error{tr("Links cannot be changed here.").toStdString()});
    }
    m_toChoose = link && link->name != oldName ? link->name : QString();
    // A copy, since saving the first link may lead to another saver being set.
    return LinkSaver(m_saver)(oldName, link).or_else([this](const Error&) { m_toChoose.clear(); });
}

void LinksPanel::saveAndReport(const QString& oldName, const std::optional<LinkConfig>& link)
{
    const auto saved = save(oldName, link);
    m_error->setText(saved ? QString() : QString::fromStdString(saved.error().message));
}

void LinksPanel::editLink()
{
    if (const LinkStatus* link = chosen(); link && m_saver) {
        std::ignore = openDialog(link->config);
    }
}

void LinksPanel::switchLink()
{
    LinkConfig link = chosen()->config;
    link.enabled = !link.enabled;
    saveAndReport(link.name, link);
}

void LinksPanel::askToRemove()
{
    m_toRemove = chosen()->config.name;
    m_question->setText(tr("Remove %1? Calls on it will no longer be heard.").arg(m_toRemove));
    showChosen();
    m_keep->setFocus();
}

void LinksPanel::removeLink()
{
    const QString name = m_toRemove;
    keepLink();
    saveAndReport(name, std::nullopt);
}

void LinksPanel::keepLink()
{
    m_toRemove.clear();
    showChosen();
    m_table->setFocus();
}

} // namespace watchdeck
