#include "ui/links/link_dialog.h"

#include "app/station/links/plugin_registry.h"
#include "ui/links/link_form.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTimer>

namespace watchdeck {
namespace {

/// The commonest first.
QList<const plugin::LinkPlugin*> offeredPlugins()
{
    const QStringList order{"serial", "tcp", "udp", "file", "positioning"};
    auto plugins = PluginRegistry::instance().all();
    std::ranges::sort(plugins, {}, [&](const plugin::LinkPlugin* each) {
        const qsizetype rank = order.indexOf(each->type());
        return std::pair(rank < 0 ? order.size() : rank, each->type());
    });
    return plugins;
}

QString usualProtocolOf(const QString& type)
{
    LinkConfig link{.type = type};
    PluginRegistry::instance().applyDefaults(link);
    return link.protocol;
}

} // namespace

LinkDialog::LinkDialog(std::optional<LinkConfig> existing, LinkSaver saver, QWidget* parent)
    : QDialog(parent)
    , m_existing(std::move(existing))
    , m_saver(std::move(saver))
    , m_pages(new QStackedWidget)
    , m_error(makeLabel({}, Theme::Text::Body, "error"))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(m_existing ? tr("Edit link %1").arg(m_existing->name)
                              : tr("Connect a receiver or gateway"));
    setFont(Theme::font(Theme::Text::Body));
    resize(Theme::space(200), Theme::space(118));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(QMargins() + Theme::space(5));
    layout->setSpacing(Theme::space(3));
    auto* body = new QHBoxLayout;
    layout->addLayout(body, 1);
    body->setSpacing(Theme::space(6));
    auto* types = new QVBoxLayout;
    body->addLayout(types);
    types->setSpacing(Theme::space(2));
    types->addWidget(makeLabel(tr("How is it connected?"), Theme::Text::Strong));
    types->addWidget(makeTypeList());
    body->addWidget(m_pages, 1);

    m_error->setWordWrap(true);
    layout->addWidget(m_error);
    showError(PluginRegistry::instance().problems().join('\n'));

    auto* cancel = new QPushButton(tr("Cancel"));
    auto* save = new QPushButton(m_existing ? tr("Save") : tr("Connect"));
    save->setObjectName("save");
    save->setProperty("primary", true);
    save->setEnabled(!m_forms.isEmpty());
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(save, &QPushButton::clicked, this, &LinkDialog::accept);
    auto* buttons = new QHBoxLayout;
    layout->addLayout(buttons);
    buttons->setSpacing(Theme::space(2));
    buttons->addStretch();
    buttons->addWidget(cancel);
    buttons->addWidget(save);
    save->setDefault(true);
}

void LinkDialog::suggestName(const QString& name)
{
    if (LinkForm* form = currentForm()) {
        form->setName(name);
    }
}

void LinkDialog::accept()
{
    showError({});
    const auto link = currentForm() ? currentForm()->read() : std::nullopt;
    if (!link) {
        return;
    }
    if (!m_saver) {
        showError(tr("Links cannot be changed here."));
    } else if (const auto saved = m_saver(m_existing ? m_existing->name : QString(), link);
               !saved) {
        showError(QString::fromStdString(saved.error().message));
    } else {
        QDialog::accept();
    }
}

QWidget* LinkDialog::makeTypeList()
{
    auto* list = new QListWidget(this);
    list->setObjectName("types");
    list->setAccessibleName(tr("Type of link"));
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_pages->setParent(this);

    int chosen = 0;
    int widest = 0;
    for (const plugin::LinkPlugin* each : offeredPlugins()) {
        LinkConfig link = m_existing.value_or(LinkConfig{.name = tr("Receiver")});
        const QString before = std::exchange(link.type, each->type());
        if (usualProtocolOf(before) != usualProtocolOf(link.type)) {
            PluginRegistry::instance().applyDefaults(link);
        }
        const bool isNew = before != link.type;
        if (isNew) {
            link.settings.clear();
        } else {
            chosen = list->count();
        }
        auto* item = new QListWidgetItem(each->title(), list);
        item->setData(Qt::UserRole, each->type());
        item->setSizeHint({0, Theme::space(7.5)});
        widest = std::max(widest, list->fontMetrics().horizontalAdvance(item->text()));

        auto* form = m_forms.emplaceBack(new LinkForm(*each, link, isNew));
        auto* page = new QScrollArea;
        page->setFrameShape(QFrame::NoFrame);
        page->setFocusPolicy(Qt::NoFocus);
        page->setWidgetResizable(true);
        page->setWidget(form);
        m_pages->addWidget(page);
        // Later, once the error has been given its room.
        connect(form, &LinkForm::errorShown, page, [page](QWidget* at) {
            QTimer::singleShot(0, at, [page, at] { page->ensureWidgetVisible(at); });
        });
    }
    list->setFixedWidth(std::clamp(widest + Theme::space(8), Theme::space(50), Theme::space(72)));
    connect(list, &QListWidget::currentRowChanged, this, &LinkDialog::chooseForm);
    list->setCurrentRow(chosen);
    return list;
}

LinkForm* LinkDialog::currentForm() const
{
    return m_forms.value(m_pages->currentIndex());
}

void LinkDialog::chooseForm(int index)
{
    if (LinkForm* next = m_forms.value(index)) {
        next->setName(currentForm()->name());
        m_pages->setCurrentIndex(index);
    }
}

void LinkDialog::showError(const QString& message)
{
    m_error->setText(message);
    m_error->setVisible(!message.isEmpty());
}

} // namespace watchdeck
