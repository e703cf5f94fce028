// Each part is a Radix component, Tailwind classes for its look, and one phrase for its motion.
import { Accordion, Dialog, DropdownMenu, Toast, Tooltip } from 'radix-ui';

const SURFACE = 'bg-white shadow-xl ring-1 ring-slate-900/10 outline-none';

export function Button({ isMain, ...props }) {
  const colours = isMain
    ? 'bg-indigo-600 text-white hover:bg-indigo-700'
    : 'bg-white ring-1 ring-slate-300 hover:bg-slate-50';
  return (
    <button
      className={`rounded-lg px-3.5 py-2 text-sm font-medium outline-offset-2 outline-indigo-600 focus-visible:outline-2 ${colours}`}
      {...props}
    />
  );
}

export const Menu = ({ label, items, onSelect }) => (
  <DropdownMenu.Root>
    <DropdownMenu.Trigger asChild>
      <Button>{label}</Button>
    </DropdownMenu.Trigger>
    <DropdownMenu.Portal>
      <DropdownMenu.Content
        sideOffset={6}
        className={`xyz-auto min-w-44 rounded-xl p-1.5 ${SURFACE}`}
        xyz="fade small-2 anchor-1 origin-anchor"
      >
        {items.map((item) => (
          <DropdownMenu.Item
            key={item}
            onSelect={() => onSelect(item)}
            className="xyz-in-nested cursor-default rounded-md px-3 py-1.5 text-sm outline-none data-highlighted:bg-indigo-50"
            xyz="fade stagger-0.3"
          >
            {item}
          </DropdownMenu.Item>
        ))}
      </DropdownMenu.Content>
    </DropdownMenu.Portal>
  </DropdownMenu.Root>
);

export const Hint = ({ text, children }) => (
  <Tooltip.Root>
    <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
    <Tooltip.Portal>
      <Tooltip.Content
        sideOffset={8}
        className="xyz-auto rounded-md bg-slate-900 px-2.5 py-1.5 text-xs text-white"
        xyz="fade small-2 anchor-0.5 origin-anchor"
      >
        {text}
      </Tooltip.Content>
    </Tooltip.Portal>
  </Tooltip.Root>
);

const Overlaid = ({ trigger, title, description, children, className, xyz }) => (
  <Dialog.Root>
    <Dialog.Trigger asChild>{trigger}</Dialog.Trigger>
    <Dialog.Portal>
      <Dialog.Overlay className="xyz-auto fixed inset-0 bg-slate-900/40" xyz="fade" />
      <Dialog.Content className={`xyz-auto fixed p-6 ${SURFACE} ${className}`} xyz={xyz}>
        <Dialog.Title className="text-lg font-semibold">{title}</Dialog.Title>
        <Dialog.Description className="mt-1 text-sm text-slate-600">{description}</Dialog.Description>
        {children}
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
);

// Tailwind 4 centres with the `translate` property, which a phrase leaves alone.
export const Modal = (props) => (
  <Overlaid
    {...props}
    className="top-1/2 left-1/2 w-[min(26rem,90vw)] -translate-1/2 rounded-2xl"
    xyz="fade small-2 in-down-1"
  />
);

export const Sheet = (props) => (
  <Overlaid
    {...props}
    className="inset-y-0 right-0 w-[min(22rem,85vw)]"
    xyz="right-100% in-duration-4 out-duration-2"
  />
);

export const Close = (props) => (
  <Dialog.Close asChild>
    <Button {...props} />
  </Dialog.Close>
);

export const Questions = ({ answers }) => (
  <Accordion.Root type="single" collapsible className="divide-y divide-slate-200">
    {Object.entries(answers).map(([question, answer]) => (
      <Accordion.Item key={question} value={question}>
        <Accordion.Header asChild>
          <h2>
            <Accordion.Trigger className="group flex w-full justify-between py-3.5 text-left font-medium">
              {question}
              <span aria-hidden className="text-slate-500 transition-transform group-data-[state=open]:rotate-45">
                +
              </span>
            </Accordion.Trigger>
          </h2>
        </Accordion.Header>
        <Accordion.Content className="xyz-auto" xyz="fade expand-height">
          <p className="pb-4 text-sm text-slate-600">{answer}</p>
        </Accordion.Content>
      </Accordion.Item>
    ))}
  </Accordion.Root>
);

// The gap is padding inside each toast, so that the stack closes smoothly as one goes.
export const Toasts = ({ messages }) => (
  <Toast.Provider>
    {messages.map((message, index) => (
      <Toast.Root key={index} className="xyz-auto px-4 pb-3" xyz="fade expand-height right-5 duration-3">
        <Toast.Title className="rounded-xl bg-slate-900 px-4 py-3 text-sm text-white">{message}</Toast.Title>
      </Toast.Root>
    ))}
    <Toast.Viewport className="fixed right-0 bottom-1 w-80 outline-none" />
  </Toast.Provider>
);
