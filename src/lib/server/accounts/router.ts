import { z } from 'zod';
import { publicProcedure, router } from '../trpc';
import { newEmail, newPassword, typedEmail, typedPassword } from './credentials';
import { verifyPassword } from './passwords';
import { endSession, startSession } from './sessions';
import { createAccount, signUpState } from './sign-up';

export const accountsRouter = router({
  /** Null when nobody is signed in. */
  me: publicProcedure.query(({ ctx: { caller } }) =>
    caller.kind === 'researcher' ? caller.account : null,
  ),

  /** What the sign-in pages can offer. */
  options: publicProcedure.query(async ({ ctx: { services } }) => ({
    signUp: await signUpState(services),
    sendsMail: services.settings.smtpUrl !== null,
  })),

  signUp: publicProcedure
    .input(
      z.object({
        email: newEmail,
        password: newPassword,
        setupToken: z.string().max(200).optional(),
      }),
    )
    .mutation(async ({ ctx, input }) => {
      const account = await createAccount(ctx, input);
      await startSession(ctx, account.id);
      return account;
    }),

  signIn: publicProcedure
    .input(z.object({ email: typedEmail, password: typedPassword }))
    .mutation(async ({ ctx, input }) => {
      const account = await verifyPassword(ctx, input);
      await startSession(ctx, account.id);
      return account;
    }),

  signOut: publicProcedure.mutation(({ ctx }) => endSession(ctx)),
});
